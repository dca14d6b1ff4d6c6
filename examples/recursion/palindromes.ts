// #region ends
const isPalindrome = (items: string | readonly string[]): boolean =>
  items.length <= 1 ||
  (items[0] === items.at(-1) && isPalindrome(items.slice(1, -1)));

isPalindrome('level'); // => true
isPalindrome('noon'); // => true
isPalindrome('test'); // => false

isPalindrome('a😀a'); // => false
'a😀a'.length; // => 4
// #endregion

// #region graphemes
const graphemes = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), (s) => s.segment);

isPalindrome([...'a😀a']); // => true
isPalindrome([...'a👍🏽a']); // => false
isPalindrome(graphemes('a👍🏽a')); // => true
// #endregion
