import { playlist, titles } from './music.ts';
import { isJazz, select, type Rule } from './smart-playlists.ts';

// #region makers
/** @pure */
export const longerThan = (limit: number): Rule => {
  return (track) => track.seconds > limit;
};

const both = (first: Rule, second: Rule): Rule => {
  return (track) => first(track) && second(track);
};

const isLongJazz = both(isJazz, longerThan(240));

titles(select(playlist, isLongJazz)); // => ['Paper Kites']
// #endregion
