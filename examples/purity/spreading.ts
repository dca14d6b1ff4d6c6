import { asEuros, basketTotal } from './basket-total.ts';
import { basket, type Line } from './shop.ts';

// #region spreads
const deliveryFee = (cents: number): number => {
  // #highlight
  console.log(`Pricing delivery for ${asEuros(cents)}`);
  return cents >= 2000 ? 0 : 395;
};

export const amountDue = (lines: readonly Line[]): number =>
  basketTotal(lines) + deliveryFee(basketTotal(lines));

amountDue(basket); // => 2100
// logs Pricing delivery for €21.00
// #endregion
