import { podium, runs, type Leaders } from './runs.ts';

// #region leaders
import { groupBy, orderBy, sumBy } from 'es-toolkit';

export const leaders: Leaders = (runs) => {
  const finished = runs.filter((run) => run.finished);
  const groups = groupBy(finished, (run) => run.runner);
  const totals = Object.entries(groups).map(([runner, own]) => ({
    runner,
    metres: sumBy(own, (run) => run.metres),
  }));
  return orderBy(totals, ['metres', 'runner'], ['desc', 'asc']).slice(
    0,
    3,
  );
};

leaders(runs); // => podium
// #endregion
