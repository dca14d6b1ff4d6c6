export async function* changes<T>(
  source: AsyncIterable<T>,
): AsyncGenerator<T> {
  for await (const item of source) yield item;
}
