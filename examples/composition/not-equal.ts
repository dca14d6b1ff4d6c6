import { flow } from '../toolkit/flow.ts';

// #region arguments
const pageLabel = flow(parseInt, (page) => `p. ${page}`);

['1', '2', '3'].map((text) => pageLabel(text));
// => ['p. 1', 'p. 2', 'p. 3']

['1', '2', '3'].map(pageLabel);
// => ['p. 1', 'p. NaN', 'p. NaN']
// #endregion

// #region timing
const under = (section: string) => (slug: string) =>
  `/${section}/${slug}/`;

let section = 'news';
const withPoint = (slug: string) => under(section)(slug);
const pointFree = under(section);

section = 'sport';

withPoint('derby'); // => '/sport/derby/'
pointFree('derby'); // => '/news/derby/'
// #endregion
