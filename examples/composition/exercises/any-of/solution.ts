export const anyOf =
  <T>(...tests: readonly ((value: T) => boolean)[]) =>
  (value: T): boolean =>
    tests.some((test) => test(value));
