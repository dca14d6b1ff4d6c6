import { insertAt } from '../../../toolkit/insert-at.ts';
import { removeAt } from '../../../toolkit/remove-at.ts';

export const drag = (
  order: readonly number[],
  id: number,
  to: number,
) => insertAt(removeAt(order, order.indexOf(id)), to, id);
