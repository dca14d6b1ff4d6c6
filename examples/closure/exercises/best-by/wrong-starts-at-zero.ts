export const bestBy = <Item>(
  items: readonly Item[],
  score: (item: Item) => number,
) => {
  let best: Item | undefined;
  let most = 0;
  for (const item of items) {
    if (score(item) > most) {
      best = item;
      most = score(item);
    }
  }
  return best;
};
