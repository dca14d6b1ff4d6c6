/** Keeps the first item for each key, in the original order. */
export const uniqueBy = <T>(
  items: readonly T[],
  keyOf: (item: T) => unknown,
): T[] => {
  const seen = new Set<unknown>();
  const unique: T[] = [];
  // V8 optimises an indexed loop more reliably than for…of here.
  for (let index = 0; index < items.length; index += 1) {
    const item = items[index] as T; // The index is in range.
    const key = keyOf(item);
    if (seen.has(key)) continue;
    seen.add(key);
    unique.push(item);
  }
  return unique;
};
