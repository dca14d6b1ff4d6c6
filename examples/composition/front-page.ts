import { pipe } from '../toolkit/pipe.ts';
import { articles, titleOf } from './articles.ts';
import { toSlug } from './to-slug.ts';

// #region lists
const filter =
  <Item>(keep: (item: Item) => boolean) =>
  (items: readonly Item[]): readonly Item[] =>
    items.filter((item) => keep(item));

const map =
  <In, Out>(change: (item: In) => Out) =>
  (items: readonly In[]): readonly Out[] =>
    items.map((item) => change(item));

const slugs = pipe(
  articles,
  filter((article) => !article.draft),
  map(titleOf),
  map(toSlug),
);
slugs; // => ['ferry-late', 'rain-again']
// #endregion
