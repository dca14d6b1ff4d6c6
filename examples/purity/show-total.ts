import { basket, type Line } from './shop.ts';

// #region procedure
const showTotal = (lines: readonly Line[]): void => {
  let cents = 0;
  for (const line of lines) cents += line.cents * line.quantity;
  console.log(`Total: €${(cents / 100).toFixed(2)}`);
};

showTotal(basket); // logs Total: €21.00
// #endregion

// #region reuse
// @ts-expect-error TS2365
const shipsFree = showTotal(basket) >= 2000;

shipsFree; // => false
// #endregion
