export const anyOf =
  <T>(...tests: readonly ((value: T) => boolean)[]) =>
  (value: T): boolean =>
    tests.map((test) => test(value)).includes(true);
