import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { lowDataUrl, mobileUrl } from './presets.ts';

test('the arrow and the partial application agree', async () => {
  await fc.assert(
    fc.property(fc.string(), (trackId) => {
      expect(lowDataUrl(trackId)).toBe(mobileUrl(trackId));
    }),
  );
});
