// #region both
const map = <In, Out>(
  items: readonly In[],
  change: (item: In) => Out,
) => items.reduce<Out[]>((list, item) => [...list, change(item)], []);

const filter = <T>(items: readonly T[], keep: (item: T) => boolean) =>
  items.reduce<T[]>(
    (list, item) => (keep(item) ? [...list, item] : list),
    [],
  );

map([20, 4], (delay) => `${delay} min`); // => ['20 min', '4 min']
filter([0, 20, 4], (delay) => delay > 0); // => [20, 4]
// #endregion
