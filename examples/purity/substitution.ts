import { basketTotal } from './basket-total.ts';
import type { Line } from './shop.ts';

/** @pure */
const deliveryFee = (cents: number): number =>
  cents >= 2000 ? 0 : 395;

// #region twice
/** @pure */
export const amountDue = (lines: readonly Line[]): number =>
  basketTotal(lines) + deliveryFee(basketTotal(lines));
// #endregion

// #region once
/** @pure */
export const tidyAmountDue = (lines: readonly Line[]): number => {
  const total = basketTotal(lines);
  return total + deliveryFee(total);
};
// #endregion
