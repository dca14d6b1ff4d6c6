import { not } from '../../toolkit/not.ts';

// #region use
const isBlank = (line: string): boolean => line.trim() === '';

['Title', ' ', 'Body'].filter(not(isBlank)); // => ['Title', 'Body']
// #endregion

// #region edges
const isMissing = (value: unknown) => value === undefined;
const scores = [7, undefined];

const wide = scores.filter(not(isMissing));
//    ^?
const narrow = scores.filter((score) => score !== undefined);
//    ^?
wide; // => [7]
narrow; // => [7]
// #endregion
