import { flow } from '../toolkit/flow.ts';
import { titleOf, type Article } from './articles.ts';
import { toSlug } from './to-slug.ts';

// #region rewrite
const ferry: Article = {
  title: 'Ferry late',
  words: 300,
  draft: false,
};

[ferry].map((article) => toSlug(titleOf(article)));
// => ['ferry-late']

[ferry].map((article) => flow(titleOf, toSlug)(article));
// => ['ferry-late']

[ferry].map(flow(titleOf, toSlug));
// => ['ferry-late']
// #endregion
