import { trains } from './timetable.ts';

// #region hand
/** @pure */
const reduce = <Item, Total>(
  items: readonly Item[],
  reducer: (total: Total, item: Item) => Total,
  initial: Total,
): Total => {
  let total = initial;
  for (const item of items) total = reducer(total, item);
  return total;
};

reduce(trains, (sum, train) => sum + train.delay, 0); // => 29
// #endregion

// #region built-in
const delays = [0, 20, 4, 5];

const minutesLost = delays.reduce((sum, delay) => sum + delay, 0);

minutesLost; // => 29
// #endregion
