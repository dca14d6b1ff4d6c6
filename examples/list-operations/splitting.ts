import { trains } from './timetable.ts';
// #region chunk
import { chunk } from '../toolkit/chunk.ts';

const rows = trains.map((train) => train.to);

chunk(rows, 3); // => [['York', 'Hull', 'York'], ['Leeds']]
// #endregion

// #region partition
import { partition } from '../toolkit/partition.ts';

const [late, punctual] = partition(trains, (train) => train.delay >= 5);

late.map((train) => train.to); // => ['Hull', 'Leeds']
punctual.map((train) => train.to); // => ['York', 'York']
// #endregion
