import { partition } from '../../toolkit/partition.ts';

// #region use
const delays = [0, 12, 3, 25];

const [late, onTime] = partition(delays, (minutes) => minutes > 5);

late; // => [12, 25]
onTime; // => [0, 3]
// #endregion

// #region edges
partition([], () => true); // => [[], []]

const platforms = [4, 'closed', 9];
const sides = partition(platforms, (each) => typeof each === 'number');
//    ^?
sides; // => [[4, 9], ['closed']]
// #endregion
