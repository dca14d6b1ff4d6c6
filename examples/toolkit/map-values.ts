type MappedValues<T, Out> = {
  [K in keyof T as Exclude<K, symbol>]: Out;
};

/** Copies an object with the same keys and each value transformed. */
export const mapValues = <T extends object, Out>(
  record: T,
  transform: (value: T[keyof T], key: string) => Out,
): MappedValues<T, Out> => {
  if (Symbol.iterator in record) {
    throw new TypeError('mapValues needs a record, not a collection');
  }
  // Assigning would lose the key __proto__, and fromEntries does not.
  // It does forget which keys there are, hence the cast.
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [
      key,
      transform(value, key),
    ]),
  ) as MappedValues<T, Out>;
};
