/** Makes a function that takes its arguments as one array. */
export const spreadArgs =
  <Args extends unknown[], R>(fn: (...args: Args) => R) =>
  (args: Readonly<Args>): R =>
    fn(...args);
