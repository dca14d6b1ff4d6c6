import { scan } from '../../toolkit/scan.ts';

// #region use
const legMinutes = [20, 35, 10];

scan(legMinutes, (elapsed, leg) => elapsed + leg, 0); // => [0, 20, 55, 65]
// #endregion

// #region edges
scan([], (total) => total, 0); // => [0]

const stops = ['Selby', 'Hull'];

scan(stops, (seen, stop) => seen.add(stop), new Set<string>()).map(
  (seen) => seen.size,
); // => [2, 2, 2]
// #endregion
