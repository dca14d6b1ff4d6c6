// #region source
export async function* thermometer(): AsyncGenerator<number> {
  try {
    for (const celsius of [3, 0, -1, -2, 1, -4, 2]) {
      await new Promise((resolve) => setTimeout(resolve, 1));
      console.log(`read ${celsius}`);
      yield celsius;
    }
  } finally {
    console.log('disconnect');
  }
}

await Array.fromAsync(thermometer()); // => [3, 0, -1, -2, 1, -4, 2]
// #endregion

// #region operators
export async function* filterAsync<T>(
  source: AsyncIterable<T>,
  keep: (item: T) => boolean,
): AsyncGenerator<T> {
  for await (const item of source) if (keep(item)) yield item;
}

export async function* takeAsync<T>(
  source: AsyncIterable<T>,
  count: number,
): AsyncGenerator<T> {
  if (count <= 0) return;
  let taken = 0;
  for await (const item of source) {
    yield item;
    taken += 1;
    if (taken >= count) return;
  }
}
// #endregion

// #region frosts
const frosts = filterAsync(thermometer(), (celsius) => celsius < 0);

await Array.fromAsync(takeAsync(frosts, 2)); // => [-1, -2]
// logs read 3
// logs read 0
// logs read -1
// logs read -2
// logs disconnect

await Array.fromAsync(frosts); // => []
// #endregion

await Array.fromAsync(takeAsync(thermometer(), 0)); // => []
