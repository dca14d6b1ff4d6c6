import { trains } from './timetable.ts';

// #region group
const byPlace = Object.groupBy(trains, (train) => train.to);

byPlace['York']?.map((train) => train.leaves); // => [545, 575]
byPlace['Bath']; // => undefined
byPlace['constructor']; // => undefined

const byHour = Map.groupBy(trains, ({ leaves }) =>
  Math.floor(leaves / 60),
);

[...byHour.keys()]; // => [9, 10]
byHour.get(9)?.length; // => 3
// #endregion
