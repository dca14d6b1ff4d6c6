import { flow } from '../toolkit/flow.ts';
import { titleOf, type Article } from './articles.ts';
import { toSlug } from './to-slug.ts';

// #region forked
const fork =
  <In, Left, Right, Out>(
    join: (left: Left, right: Right) => Out,
    left: (input: In) => Left,
    right: (input: In) => Right,
  ) =>
  (input: In): Out =>
    join(left(input), right(input));

const anchor = (slug: string, text: string): string =>
  `[${text}](/news/${slug}/)`;

export const forkedLink = fork(anchor, flow(titleOf, toSlug), titleOf);
// #endregion

// #region plain
export const link = ({ title }: Article): string =>
  `[${title}](/news/${toSlug(title)}/)`;

link({ title: 'Ferry late', words: 300, draft: false });
// => '[Ferry late](/news/ferry-late/)'
// #endregion
