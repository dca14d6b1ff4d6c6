export async function* changes<T>(
  source: AsyncIterable<T>,
): AsyncGenerator<T> {
  const items = await Array.fromAsync(source);
  yield* items.filter(
    (item, index) => index === 0 || item !== items[index - 1],
  );
}
