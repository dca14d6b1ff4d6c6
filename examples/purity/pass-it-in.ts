import { basket, type Line } from './shop.ts';

// #region values
const DAY = 24 * 60 * 60 * 1000;

/** @pure */
const newOrder = (lines: readonly Line[], id: string, now: number) => ({
  id,
  lines,
  returnBy: new Date(now + 30 * DAY).toISOString().slice(0, 10),
});

newOrder(basket, 'A-17', Date.parse('2026-12-15')).returnBy;
// => '2027-01-14'
// #endregion

// #region source
const labelParcels = (lines: readonly Line[], nextId: () => string) =>
  lines.map(({ name }) => `${nextId()} ${name}`);

let count = 0;
labelParcels(basket, () => `P-${(count += 1)}`);
// => ['P-1 Tea', 'P-2 Mug']
// #endregion
