export const bestBy = <Item>(
  items: readonly Item[],
  score: (item: Item) => number,
) => (items as Item[]).sort((a, b) => score(b) - score(a))[0];
