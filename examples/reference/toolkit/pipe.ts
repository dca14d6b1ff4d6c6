import { pipe } from '../../toolkit/pipe.ts';

// #region use
const slug = pipe(
  '  Pure Enough ',
  (title) => title.trim().toLowerCase(),
  (title) => title.split(' '),
  (words) => words.join('-'),
);

slug; // => 'pure-enough'
// #endregion

// #region mismatch
const toWords = (text: string): string[] => text.split(' ');
const shout = (text: string): string => text.toUpperCase();

// @ts-expect-error TS2345
pipe('a title', toWords, shout); // throws TypeError
// #endregion

// #region edges
pipe(42); // => 42

pipe(Promise.resolve(42), (value) => value instanceof Promise); // => true
// #endregion
