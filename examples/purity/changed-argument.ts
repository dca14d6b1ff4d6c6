import type { Line } from './shop.ts';

// #region sorts
const dearest = (lines: Line[]): Line | undefined =>
  lines.sort((a, b) => b.cents - a.cents)[0];

const basket = [
  { name: 'Tea', cents: 450, quantity: 2 },
  { name: 'Mug', cents: 1200, quantity: 1 },
];

dearest(basket)?.name; // => 'Mug'
basket.map((line) => line.name); // => ['Mug', 'Tea']
// #endregion

// #region refused
const dearestOf = (lines: readonly Line[]): Line | undefined =>
  // @ts-expect-error TS2339
  lines.sort()[0];
// #endregion

dearestOf([]); // => undefined
