// #region zip
import { zip } from '../toolkit/zip.ts';

const stops = ['Leeds', 'Selby', 'Hull'];
const times = [560, 577, 613];

zip(stops, times); // => [['Leeds', 560], ['Selby', 577], ['Hull', 613]]

const legs = zip(times, times.slice(1)).map(([from, to]) => to - from);

legs; // => [17, 36]
// #endregion
