import { when } from '../../toolkit/when.ts';

// #region use
const shorten = when(
  (title: string) => title.length > 12,
  (title) => `${title.slice(0, 11)}…`,
);

shorten('Closures'); // => 'Closures'
shorten('Referential transparency'); // => 'Referential…'
// #endregion

// #region edges
const blankToNull = when(
  (text: string) => text === '',
  () => null,
);

const subtitle = blankToNull('');
//    ^?
subtitle; // => null
// #endregion
