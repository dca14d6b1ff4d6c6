import { pipe } from '../toolkit/pipe.ts';
import { hyphenate, toWords } from './text.ts';

// #region binary
const firstFew = (words: readonly string[], count: number) =>
  words.slice(0, count);

// @ts-expect-error TS2345
pipe('ferry late again', toWords, firstFew, hyphenate);
// => 'ferry-late-again'
// #endregion

// #region staged
const take =
  (count: number) =>
  <Item>(items: readonly Item[]): readonly Item[] =>
    items.slice(0, count);

pipe('ferry late again', toWords, take(2), hyphenate);
// => 'ferry-late'
// #endregion
