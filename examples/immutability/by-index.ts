// #region slices
const cut = (ids: readonly number[], index: number) => [
  ...ids.slice(0, index),
  ...ids.slice(index + 1),
];

const order = [1, 2, 3];
cut(order, 1); // => [1, 3]

const missing = order.findIndex((id) => id === 9); // => -1
cut(order, missing); // => [1, 2, 1, 2, 3]
order.toSpliced(missing, 1); // => [1, 2]
// #endregion

// #region toolkit
import { insertAt } from '../toolkit/insert-at.ts';
import { removeAt } from '../toolkit/remove-at.ts';

removeAt(order, 1); // => [1, 3]
removeAt(order, missing); // => [1, 2, 3]

insertAt(order, 1, 9); // => [1, 9, 2, 3]
insertAt(order, missing, 9);
// throws RangeError: insertAt needs an index from 0 to 3, not -1
// #endregion
