import { chunk } from '../../toolkit/chunk.ts';

// #region use
const times = ['08:05', '08:20', '08:35', '08:50', '09:05'];

chunk(times, 2); // => [['08:05', '08:20'], ['08:35', '08:50'], ['09:05']]
// #endregion

// #region edges
chunk([], 3); // => []
chunk([1, 2], 5); // => [[1, 2]]
chunk([1, 2], 0);
// throws RangeError: chunk needs a whole size from 1 up, not 0
// #endregion
