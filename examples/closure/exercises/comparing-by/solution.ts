export const comparingBy = <Item, Key>(
  keyOf: (item: Item) => Key,
  compare: (a: Key, b: Key) => number,
): ((a: Item, b: Item) => number) => {
  return (a, b) => compare(keyOf(a), keyOf(b));
};
