import { playlist, titles, type Track } from './music.ts';
import { select } from './smart-playlists.ts';

// #region arity
const skip = (position: number, step: number) => position + step;
const nudge = (position: number, step = 10) => position + step;
const longest = (...lengths: number[]) => Math.max(...lengths);

skip(30, 15); // => 45
nudge(30); // => 40
longest(245, 170, 320); // => 320

[skip.length, nudge.length, longest.length]; // => [2, 1, 0]
// #endregion

// #region fit
const always = (): boolean => true;
const hasGenre = (track: Track, genre: string): boolean =>
  track.genre === genre;

select(playlist, always).length; // => 3

// @ts-expect-error TS2345
select(playlist, hasGenre); // => []

titles(select(playlist, (track) => hasGenre(track, 'pop')));
// => ['Night Bus']
// #endregion
