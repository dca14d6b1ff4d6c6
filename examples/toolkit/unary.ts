/** Makes a function that passes on its first argument and no more. */
export const unary =
  <A, R>(fn: (first: A) => R) =>
  (first: A): R =>
    fn(first);
