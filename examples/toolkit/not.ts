/** Makes a predicate that gives the opposite answer. */
export const not =
  <Args extends unknown[]>(predicate: (...args: Args) => boolean) =>
  (...args: Args): boolean =>
    !predicate(...args);
