import { podium, runs, type Leaders, type Total } from './runs.ts';

// #region leaders
const byRank = (a: Total, b: Total): number =>
  b.metres - a.metres || a.runner.localeCompare(b.runner, 'en');

export const leaders: Leaders = (runs) => {
  const finished = runs.filter((run) => run.finished);
  return [...Map.groupBy(finished, (run) => run.runner)]
    .map(([runner, own]) => ({
      runner,
      metres: own.reduce((sum, run) => sum + run.metres, 0),
    }))
    .toSorted(byRank)
    .slice(0, 3);
};

leaders(runs); // => podium
// #endregion
