export async function* changes<T>(
  source: AsyncIterable<T>,
): AsyncGenerator<T> {
  const seen = new Set<T>();
  for await (const item of source) {
    if (!seen.has(item)) yield item;
    seen.add(item);
  }
}
