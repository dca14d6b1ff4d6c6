export const bestBy = <Item>(
  items: readonly Item[],
  score: (item: Item) => number,
): Item | undefined => {
  return items[0];
};
