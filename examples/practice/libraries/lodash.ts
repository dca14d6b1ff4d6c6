import { podium, runs, type Leaders, type Run } from './runs.ts';

// #region leaders
import filter from 'lodash/fp/filter.js';
import flow from 'lodash/fp/flow.js';
import groupBy from 'lodash/fp/groupBy.js';
import map from 'lodash/fp/map.js';
import orderBy from 'lodash/fp/orderBy.js';
import sumBy from 'lodash/fp/sumBy.js';
import take from 'lodash/fp/take.js';

export const leaders: Leaders = flow(
  filter<Run>('finished'),
  groupBy<Run>('runner'),
  Object.entries<Run[]>,
  map(([runner, own]) => ({ runner, metres: sumBy('metres', own) })),
  (totals) => orderBy(['metres', 'runner'], ['desc', 'asc'], totals),
  take(3),
);

leaders(runs); // => podium
// #endregion

// #region typo
sumBy('meters', runs); // => undefined
// #endregion
