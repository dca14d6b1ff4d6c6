import { trains } from './timetable.ts';
// #region unique
import { uniqueBy } from '../toolkit/unique-by.ts';

[...new Set(trains.map((train) => train.to))];
// => ['York', 'Hull', 'Leeds']

new Set([{ to: 'York' }, { to: 'York' }]).size; // => 2

uniqueBy(trains, (train) => train.to).map((train) => train.leaves);
// => [545, 560, 600]
// #endregion
