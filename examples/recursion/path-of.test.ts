import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathByLoop, pathOf, type Place } from './path-of.ts';

test('the loop and the recursion both spell the path', async () => {
  await fc.assert(
    fc.property(fc.array(fc.string()), (names) => {
      const place = names.reduce<Place | null>(
        (parent, name) => ({ name, parent }),
        null,
      );
      const path = names.map((name) => `/${name}`).join('');
      expect(pathOf(place)).toBe(path);
      expect(pathByLoop(place)).toBe(path);
    }),
  );
});
