import { hyphenate, lower, toWords } from './text.ts';

// #region flow
import { flow } from '../toolkit/flow.ts';

/** @pure */
export const toSlug = flow(lower, toWords, hyphenate);

const toPath = flow(toSlug, (slug) => `/news/${slug}/`);

toSlug('Rain, Again!'); // => 'rain-again'
['Ferry Late', 'Bridge Shut'].map(toPath);
// => ['/news/ferry-late/', '/news/bridge-shut/']
// #endregion
