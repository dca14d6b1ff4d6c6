export const comparingBy =
  <Item, Key>(
    keyOf: (item: Item) => Key,
    compare: (a: Key, b: Key) => number,
  ) =>
  (a: Item, b: Item): number => {
    const [first, second] = [a, b].map(keyOf) as [Key, Key];
    return compare(first, second);
  };
