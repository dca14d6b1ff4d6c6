import { curry } from '../toolkit/curry.ts';

// #region generics
const take = <Item>(count: number, items: readonly Item[]): Item[] =>
  items.slice(0, count);

const vague = curry(take, 2)(1)(['Night Bus', 'Low Tide']);
//    ^?

const takeFirst =
  (count: number) =>
  <Item>(items: readonly Item[]): Item[] =>
    take(count, items);

const exact = takeFirst(1)(['Night Bus', 'Low Tide']);
//    ^?

[vague, exact]; // => [['Night Bus'], ['Night Bus']]
// #endregion
