import {
  podium,
  runs,
  type Leaders,
  type Run,
  type Total,
} from './runs.ts';

// #region leaders
import { ascend, descend, filter, map, pipe } from 'ramda';
import { prop, reduceBy, sortWith, take, toPairs } from 'ramda';

export const leaders: Leaders = pipe(
  filter((run: Run) => run.finished),
  reduceBy((sum, run: Run) => sum + run.metres, 0, prop('runner')),
  toPairs<Record<string, number>>,
  map(([runner, metres]) => ({ runner, metres })),
  sortWith<Total>([descend(prop('metres')), ascend(prop('runner'))]),
  take(3)<Total>,
);

leaders(runs); // => podium
// #endregion
