/** Makes a function that always returns the same value. */
export const constant =
  <T>(value: T): (() => T) =>
  () =>
    value;
