import { trains, type Train } from './timetable.ts';

// #region default
[20, 4, 5, 100].toSorted(); // => [100, 20, 4, 5]
[20, 4, 5, 100].toSorted((a, b) => a - b); // => [4, 5, 20, 100]
// #endregion

// #region keys
const byPlace = (a: Train, b: Train) => a.to.localeCompare(b.to, 'en');
const worstFirst = (a: Train, b: Train) => b.delay - a.delay;

trains
  .toSorted((a, b) => byPlace(a, b) || worstFirst(a, b))
  .map((train) => `${train.to} +${train.delay}`);
// => ['Hull +20', 'Leeds +5', 'York +4', 'York +0']
// #endregion
