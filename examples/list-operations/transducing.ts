import { departures } from './clockface.ts';
import { clock } from './timetable.ts';
// #region toolkit
import { compose } from '../toolkit/compose.ts';
import {
  filtering,
  mapping,
  taking,
  transduce,
} from '../toolkit/transduce.ts';

const offPeakPair = compose(
  filtering((time: number) => time >= 570),
  mapping(clock),
  taking(2),
);

const write = (text: string, time: string) => `${text} ${time}`;

transduce([545, 570, 575, 600], offPeakPair, write, 'Next:');
// => 'Next: 09:30 09:35'
transduce(departures(360, 20), offPeakPair, write, 'Shuttle:');
// => 'Shuttle: 09:40 10:00'
// #endregion
