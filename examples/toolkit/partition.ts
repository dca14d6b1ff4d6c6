/** Splits an array into the items that pass a test and those that fail. */
export function partition<T, Passed extends T>(
  items: readonly T[],
  predicate: (item: T) => item is Passed,
): [passed: Passed[], failed: Exclude<T, Passed>[]];
export function partition<T>(
  items: readonly T[],
  predicate: (item: T) => boolean,
): [passed: T[], failed: T[]];
export function partition<T>(
  items: readonly T[],
  predicate: (item: T) => boolean,
): [T[], T[]] {
  const passed: T[] = [];
  const failed: T[] = [];
  // V8 optimises an indexed loop more reliably than for…of here.
  for (let index = 0; index < items.length; index += 1) {
    const item = items[index] as T; // The index is in range.
    if (predicate(item)) passed.push(item);
    else failed.push(item);
  }
  return [passed, failed];
}
