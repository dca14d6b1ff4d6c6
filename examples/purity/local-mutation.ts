import { basket, type Line } from './shop.ts';

// #region local
/** @pure */
const pickList = (lines: readonly Line[]): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const { name, quantity } of lines) {
    counts.set(name, (counts.get(name) ?? 0) + quantity);
  }
  return counts;
};

pickList([...basket, ...basket]);
// => new Map([['Tea', 4], ['Mug', 2]])
// #endregion
