import { zip } from '../../toolkit/zip.ts';

// #region use
const stops = ['Leeds', 'Selby', 'Hull'];

zip(stops, [0, 20, 55]); // => [['Leeds', 0], ['Selby', 20], ['Hull', 55]]
zip(stops, stops.slice(1)); // => [['Leeds', 'Selby'], ['Selby', 'Hull']]
// #endregion

// #region edges
zip([1, 2, 3], ['a']); // => [[1, 'a']]
zip([], ['a']); // => []
zip([undefined, 2], ['a', 'b']); // => [[undefined, 'a'], [2, 'b']]
// #endregion
