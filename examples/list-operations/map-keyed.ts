// #region record
import { mapValues } from '../toolkit/map-values.ts';
import { clock } from './timetable.ts';

const lastTrain = { weekday: 1410, sunday: 1325 };

const poster = mapValues(lastTrain, (minutes) => clock(minutes));

poster; // => { weekday: '23:30', sunday: '22:05' }
poster.sunday; // => '22:05'
// #endregion

// #region collections
const arrivals = new Map([
  ['Selby', 562],
  ['Hull', 598],
]);

new Map([...arrivals].map(([stop, time]) => [stop, clock(time)]));
// => new Map([['Selby', '09:22'], ['Hull', '09:58']])

const times = new Set([562, 598, 605]);

new Set([...times].map((time) => Math.floor(time / 60)));
// => new Set([9, 10])
// #endregion
