import { clock } from './timetable.ts';
// #region scan
import { scan } from '../toolkit/scan.ts';

const legs = [17, 21, 15];
const travel = (time: number, minutes: number) => time + minutes;

clock(legs.reduce(travel, 560)); // => '10:13'

scan(legs, travel, 560).map((time) => clock(time));
// => ['09:20', '09:37', '09:58', '10:13']
// #endregion
