import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  isJazz,
  isShort,
  jazzTracks,
  select,
  shortTracks,
} from './smart-playlists.ts';

const track = fc.record({
  title: fc.string(),
  genre: fc.constantFrom('jazz', 'pop'),
  seconds: fc.integer({ min: 178, max: 182 }),
});

test('one loop and a rule do the work of each copy', async () => {
  await fc.assert(
    fc.property(fc.array(track), (tracks) => {
      expect(select(tracks, isShort)).toEqual(shortTracks(tracks));
      expect(select(tracks, isJazz)).toEqual(jazzTracks(tracks));
    }),
  );
});
