// #region steps
export const lower = (text: string): string => text.toLowerCase();

export const toWords = (text: string): readonly string[] =>
  text.match(/[\p{L}\p{N}]+/gu) ?? [];

export const hyphenate = (words: readonly string[]): string =>
  words.join('-');

toWords('Rain, Again!'); // => ['Rain', 'Again']
toWords('?!'); // => []
// #endregion
