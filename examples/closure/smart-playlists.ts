import { playlist, titles, type Track } from './music.ts';

// #region copies
export const shortTracks = (tracks: readonly Track[]): Track[] => {
  const kept: Track[] = [];
  for (const track of tracks) {
    // #highlight
    if (track.seconds < 180) kept.push(track);
  }
  return kept;
};

export const jazzTracks = (tracks: readonly Track[]): Track[] => {
  const kept: Track[] = [];
  for (const track of tracks) {
    // #highlight
    if (track.genre === 'jazz') kept.push(track);
  }
  return kept;
};
// #endregion

// #region select
export type Rule = (track: Track) => boolean;

export const select = (tracks: readonly Track[], rule: Rule) => {
  const kept: Track[] = [];
  for (const track of tracks) {
    // #highlight
    if (rule(track)) kept.push(track);
  }
  return kept;
};

export const isShort: Rule = (track) => track.seconds < 180;
export const isJazz: Rule = (track) => track.genre === 'jazz';

titles(select(playlist, isShort)); // => ['Low Tide']
titles(select(playlist, isJazz)); // => ['Low Tide', 'Paper Kites']
// #endregion
