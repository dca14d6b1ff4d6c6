import { uniqueBy } from '../../toolkit/unique-by.ts';

// #region use
const departures = [
  { to: 'York', at: '08:05' },
  { to: 'Hull', at: '08:20' },
  { to: 'York', at: '08:35' },
];

uniqueBy(departures, ({ to }) => to).map(({ at }) => at); // => ['08:05', '08:20']
// #endregion

// #region edges
uniqueBy([NaN, NaN, 1, '1'], (key) => key); // => [NaN, 1, '1']

const seats = [
  { coach: 'A', seat: 1 },
  { coach: 'A', seat: 1 },
];

uniqueBy(seats, ({ coach, seat }) => [coach, seat]).length; // => 2
uniqueBy(seats, ({ coach, seat }) => `${coach}/${seat}`).length; // => 1
// #endregion
