import { insertAt } from '../../../toolkit/insert-at.ts';
import { removeAt } from '../../../toolkit/remove-at.ts';

type Order = readonly number[];

/** @pure */
export const drag = (order: Order, id: number, to: number): Order => {
  const from = order.indexOf(id);
  return from === -1 ? order : insertAt(removeAt(order, from), to, id);
};
