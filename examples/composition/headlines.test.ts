import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShortLoudHeadline, ticker } from './headlines.ts';

test('the subclass and the pipeline agree', async () => {
  await fc.assert(
    fc.property(fc.string({ maxLength: 30, size: 'max' }), (title) => {
      expect(ticker(title)).toBe(new ShortLoudHeadline().render(title));
    }),
  );
});
