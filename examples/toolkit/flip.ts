/** Makes a function with its first two parameters swapped. */
export const flip =
  <A, B, Rest extends unknown[], R>(
    fn: (first: A, second: B, ...rest: Rest) => R,
  ) =>
  (second: B, first: A, ...rest: Rest): R =>
    fn(first, second, ...rest);
