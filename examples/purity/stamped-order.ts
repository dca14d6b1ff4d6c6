import { basket, type Line } from './shop.ts';

const aMoment = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, 10));

// #region stamped
const newOrder = (lines: readonly Line[]) => ({
  lines,
  // #highlight
  placedAt: Date.now(),
});

const first = newOrder(basket);
await aMoment();
const second = newOrder(basket);

first.placedAt === second.placedAt; // => false
// #endregion
