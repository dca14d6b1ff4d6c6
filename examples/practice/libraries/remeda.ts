import { podium, runs, type Leaders } from './runs.ts';

// #region leaders
import { entries, filter, groupBy, map } from 'remeda';
import { pipe, prop, sortBy, sumBy, take } from 'remeda';

export const leaders: Leaders = (runs) =>
  pipe(
    runs,
    filter((run) => run.finished),
    groupBy(prop('runner')),
    entries(),
    map(([runner, own]) => ({
      runner,
      metres: sumBy(own, prop('metres')),
    })),
    sortBy([prop('metres'), 'desc'], prop('runner')),
    take(3),
  );

leaders(runs); // => podium
// #endregion

// #region typo
// @ts-expect-error TS2551
sumBy(runs, (run) => run.meters);
// #endregion
