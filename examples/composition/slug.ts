import { hyphenate, lower, toWords } from './text.ts';

// #region nested
/** @pure */
export const nestedSlug = (title: string): string =>
  hyphenate(toWords(lower(title)));

nestedSlug('Rain, Again!'); // => 'rain-again'
// #endregion

// #region piped
import { pipe } from '../toolkit/pipe.ts';

/** @pure */
export const pipedSlug = (title: string): string =>
  pipe(title, lower, toWords, hyphenate);

pipedSlug('Rain, Again!'); // => 'rain-again'
// #endregion
