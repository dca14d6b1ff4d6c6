/** Copies an array without the item at the given index, if it has one. */
export const removeAt = <T>(
  items: readonly T[],
  index: number,
): T[] => {
  if (!Number.isInteger(index)) {
    throw new RangeError(`removeAt needs a whole index, not ${index}`);
  }
  return [...items].filter((_, position) => position !== index);
};
