export const bestBy = <Item>(
  items: readonly Item[],
  score: (item: Item) => number,
): Item | undefined => {
  let best: { item: Item; points: number } | undefined;
  for (const item of items) {
    const points = score(item);
    if (best === undefined || points > best.points) {
      best = { item, points };
    }
  }
  return best?.item;
};
