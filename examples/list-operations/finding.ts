import { trains } from './timetable.ts';

// #region first
const times = [545, 560, 575, 600];
const canCatch = (time: number) => time >= 560;

const filtered = times.filter(canCatch).at(0);
const found = times.find(canCatch);

[filtered, found]; // => [560, 560]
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
