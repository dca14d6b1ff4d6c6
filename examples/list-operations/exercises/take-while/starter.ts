export function* takeWhile<T>(
  items: Iterable<T>,
  test: (item: T) => boolean,
): Generator<T> {
  for (const item of items) {
    if (test(item)) yield item;
  }
}
