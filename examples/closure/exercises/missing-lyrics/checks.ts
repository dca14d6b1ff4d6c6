import { scenario } from '../../../checks.ts';
import { cacheLyrics } from './solution.ts';

export const checks = [
  scenario(
    'keeps titles apart',
    () => {
      const lyrics = cacheLyrics((title) => `words of ${title}`);
      return [lyrics('Static'), lyrics('Low Tide')];
    },
    ['words of Static', 'words of Low Tide'],
  ),
  scenario(
    'searches once for an instrumental',
    () => {
      let searches = 0;
      const lyrics = cacheLyrics(() => {
        searches += 1;
        return '';
      });
      return [lyrics('Low Tide'), lyrics('Low Tide'), searches];
    },
    ['', '', 1],
  ),
  scenario(
    'searches once for an unknown track',
    () => {
      let searches = 0;
      const lyrics = cacheLyrics(() => {
        searches += 1;
        return undefined;
      });
      return [lyrics('Static'), lyrics('Static'), searches];
    },
    [undefined, undefined, 1],
  ),
];
