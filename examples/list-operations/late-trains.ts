import { trains, type Train } from './timetable.ts';
// #region late
import { not } from '../toolkit/not.ts';

/** @pure */
const isLate = (train: Train): boolean => train.delay >= 5;

const late = trains.filter(isLate).map((train) => train.to);
const punctual = trains.filter(not(isLate)).map((train) => train.to);

late; // => ['Hull', 'Leeds']
punctual; // => ['York', 'York']
// #endregion
