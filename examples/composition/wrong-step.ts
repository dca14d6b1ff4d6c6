import { pipe } from '../toolkit/pipe.ts';
import { hyphenate, lower, toWords } from './text.ts';

const title: string = 'Rain, Again!';

// #region blamed
pipe(
  title,
  // @ts-expect-error TS2345
  toWords,
  lower,
  hyphenate,
); // throws TypeError
// #endregion

// #region located
pipe(
  title,
  toWords,
  // @ts-expect-error TS2345
  (words) => lower(words),
); // throws TypeError
// #endregion
