import { trains, type Train } from './timetable.ts';

// #region first
const isForHull = (train: Train) => train.to === 'Hull';

const filtered = trains.filter(isForHull).at(0);
const found = trains.find(isForHull);

found; // => { to: 'Hull', leaves: 560, delay: 20 }
found === filtered; // => true
// #endregion

// #region missing
const toBath = trains.find((train) => train.to === 'Bath');

// @ts-expect-error TS18048
toBath.leaves;
// throws TypeError: Cannot read properties of undefined (reading 'leaves') (on V8)

toBath?.leaves ?? 'no service'; // => 'no service'
// #endregion

// #region relatives
trains.findLast((train) => train.to === 'York')?.leaves; // => 575
trains.findIndex((train) => train.to === 'York'); // => 0
trains.findIndex((train) => train.to === 'Bath'); // => -1
// #endregion
