import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nestedSlug, pipedSlug } from './slug.ts';

test('the nested calls and the pipeline agree', async () => {
  await fc.assert(
    fc.property(fc.string(), (title) => {
      expect(pipedSlug(title)).toBe(nestedSlug(title));
    }),
  );
});
