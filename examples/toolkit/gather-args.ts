/** Makes a function that takes an array's items as separate arguments. */
export const gatherArgs =
  <Args extends readonly unknown[], R>(fn: (args: Args) => R) =>
  (...args: Args): R =>
    fn(args);
