import { playlist, type Track } from './music.ts';

// #region identity
import { memoize } from '../toolkit/memoize.ts';

let sums = 0;
const runningTime = memoize((tracks: readonly Track[]): number => {
  sums += 1;
  return tracks.reduce((total, track) => total + track.seconds, 0);
});

runningTime(playlist); // => 735
runningTime(playlist); // => 735
sums; // => 1

runningTime([...playlist]); // => 735
sums; // => 2
// #endregion

// #region mutated
const queue = [...playlist];
runningTime(queue); // => 735

queue.push({ title: 'Static', genre: 'pop', seconds: 95 });
runningTime(queue); // => 735
// #endregion
