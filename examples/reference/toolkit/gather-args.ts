import { gatherArgs } from '../../toolkit/gather-args.ts';

// #region use
const joinPath = (parts: readonly string[]): string => parts.join('/');

const path = gatherArgs(joinPath);

path('music', 'jazz', 'live'); // => 'music/jazz/live'
// #endregion

// #region edges
const count = gatherArgs((items: readonly unknown[]) => items.length);

count(); // => 0
['a'].map(count); // => [3]
// #endregion
