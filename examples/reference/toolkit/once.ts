import { once } from '../../toolkit/once.ts';

// #region use
const getCollator = once(() => {
  console.log('building');
  return new Intl.Collator('en');
});

const first = getCollator(); // logs building
getCollator() === first; // => true
// #endregion

// #region edges
const firstId = once((text: string) => BigInt(text));

firstId('seven'); // throws SyntaxError
firstId('7'); // => 7n
firstId('8'); // => 7n
// #endregion
