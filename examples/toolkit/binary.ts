/** Makes a function that passes on two arguments and no more. */
export const binary =
  <A, B, R>(fn: (first: A, second: B) => R) =>
  (first: A, second: B): R =>
    fn(first, second);
