import { basket, type Line } from './shop.ts';

// #region total
/** @pure */
export const basketTotal = (lines: readonly Line[]): number => {
  let cents = 0;
  for (const line of lines) cents += line.cents * line.quantity;
  // #highlight
  return cents;
};

/** @pure */
export const asEuros = (cents: number): string =>
  `€${(cents / 100).toFixed(2)}`;

basketTotal(basket); // => 2100
asEuros(basketTotal(basket)); // => '€21.00'

const shipsFree = basketTotal(basket) >= 2000; // => true
// #endregion

export const emptyTotal = basketTotal([]); // => 0
