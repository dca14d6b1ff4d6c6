import { basketTotal } from './basket-total.ts';
import { basket, type Line } from './shop.ts';

// #region core
type Stock = ReadonlyMap<string, number>;
type Decision =
  | {
      readonly accepted: true;
      readonly cents: number;
      readonly stock: Stock;
    }
  | { readonly accepted: false; readonly missing: string };

/** @pure */
const decideOrder = (
  stock: Stock,
  lines: readonly Line[],
): Decision => {
  const after = new Map(stock);
  for (const { name, quantity } of lines) {
    const left = (after.get(name) ?? 0) - quantity;
    if (left < 0) return { accepted: false, missing: name };
    after.set(name, left);
  }
  return { accepted: true, cents: basketTotal(lines), stock: after };
};

decideOrder(new Map([['Tea', 10]]), basket);
// => { accepted: false, missing: 'Mug' }
// #endregion

// #region shell
let stock: Stock = new Map([
  ['Tea', 10],
  ['Mug', 1],
]);

const checkout = (lines: readonly Line[]): void => {
  const decision = decideOrder(stock, lines);
  if (decision.accepted) {
    stock = decision.stock;
    console.log(`Charged ${decision.cents}`);
  } else {
    console.log(`Sold out: ${decision.missing}`);
  }
};

checkout(basket); // logs Charged 2100
checkout(basket); // logs Sold out: Mug
stock.get('Tea'); // => 8
// #endregion
