import { playlist, titles, type Track } from './music.ts';

// #region weak
const cache = new WeakMap<readonly Track[], readonly string[]>();

const contents = (tracks: readonly Track[]): readonly string[] => {
  const result = cache.get(tracks) ?? titles(tracks).toSorted();
  cache.set(tracks, result);
  return result;
};

contents(playlist); // => ['Low Tide', 'Night Bus', 'Paper Kites']
contents(playlist) === contents(playlist); // => true
// #endregion
