/** Makes a step that changes only the values that pass a test. */
export const when =
  <T, Changed>(
    predicate: (value: T) => boolean,
    change: (value: T) => Changed,
  ) =>
  (value: T): T | Changed =>
    predicate(value) ? change(value) : value;
