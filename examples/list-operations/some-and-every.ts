import { trains, type Train } from './timetable.ts';

// #region questions
const isOnTime = (train: Train) => train.delay < 5;

trains.map(isOnTime); // => [true, false, true, false]
trains.some(isOnTime); // => true
trains.every(isOnTime); // => false

const strikeDay: readonly Train[] = [];

strikeDay.some(isOnTime); // => false
strikeDay.every(isOnTime); // => true
// #endregion
