import { podium, runs, type Leaders } from './runs.ts';

// #region leaders
import { filter, groupBy, map, sortBy, take } from 'effect/Array';
import { pipe } from 'effect/Function';
import { sumAll } from 'effect/Number';
import * as Order from 'effect/Order';
import { collect } from 'effect/Record';

export const leaders: Leaders = (runs) =>
  pipe(
    runs,
    filter((run) => run.finished),
    groupBy((run) => run.runner),
    collect((runner, own) => ({
      runner,
      metres: sumAll(map(own, (run) => run.metres)),
    })),
    sortBy(
      Order.mapInput(Order.flip(Order.Number), (total) => total.metres),
      Order.mapInput(Order.String, (total) => total.runner),
    ),
    take(3),
  );

leaders(runs); // => podium
// #endregion
