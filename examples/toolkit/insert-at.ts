/** Copies an array with one more item, at the given index. */
export const insertAt = <T>(
  items: readonly T[],
  index: number,
  item: NoInfer<T>,
): T[] => {
  if (!Number.isInteger(index) || index < 0 || index > items.length) {
    throw new RangeError(
      `insertAt needs an index from 0 to ${items.length}, not ${index}`,
    );
  }
  return [...items.slice(0, index), item, ...items.slice(index)];
};
