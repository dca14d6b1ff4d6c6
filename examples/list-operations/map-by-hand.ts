import { clock, trains } from './timetable.ts';

// #region hand
/** @pure */
const map = <In, Out>(
  items: readonly In[],
  transform: (item: In) => Out,
): Out[] => {
  const results: Out[] = [];
  for (const item of items) results.push(transform(item));
  return results;
};

map(trains, (train) => train.to); // => ['York', 'Hull', 'York', 'Leeds']
// #endregion

// #region board
const expected = trains
  .map((train) => train.leaves + train.delay)
  .map((minutes) => clock(minutes));

expected; // => ['09:05', '09:40', '09:39', '10:05']
// #endregion
