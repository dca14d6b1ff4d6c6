/** Makes a function that runs once, then repeats its first result. */
export const once = <Args extends unknown[], R>(
  fn: (...args: Args) => R,
): ((...args: Args) => R) => {
  // Boxed, so that a result of undefined still counts as a result.
  let first: { readonly result: R } | undefined;
  return (...args) => (first ??= { result: fn(...args) }).result;
};
