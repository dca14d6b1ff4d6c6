// #region matches
export const matches = (pattern: string, name: string): boolean => {
  if (pattern === '') return name === '';
  const rest = pattern.slice(1);
  if (pattern[0] === '*') return matchesAfterStar(rest, name);
  return pattern[0] === name[0] && matches(rest, name.slice(1));
};

const matchesAfterStar = (rest: string, name: string): boolean =>
  matches(rest, name) ||
  (name !== '' && matchesAfterStar(rest, name.slice(1)));

matches('*.jpg', 'beach.old.jpg'); // => true
matches('*.jpg', 'beach.jpg.txt'); // => false
// #endregion
