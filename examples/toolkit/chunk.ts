/** Cuts an array into pieces of one size, of which the last may be short. */
export const chunk = <T>(items: readonly T[], size: number): T[][] => {
  if (!Number.isInteger(size) || size < 1) {
    throw new RangeError(
      `chunk needs a whole size from 1 up, not ${size}`,
    );
  }
  const chunks = new Array<T[]>(Math.ceil(items.length / size));
  for (let index = 0; index < chunks.length; index += 1) {
    chunks[index] = items.slice(index * size, (index + 1) * size);
  }
  return chunks;
};
