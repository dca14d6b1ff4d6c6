import { insertAt } from '../../../toolkit/insert-at.ts';
import { removeAt } from '../../../toolkit/remove-at.ts';

type Order = readonly number[];

export const drag = (order: Order, id: number, to: number): Order =>
  order;
