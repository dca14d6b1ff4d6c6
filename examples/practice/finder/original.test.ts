// @vitest-environment happy-dom
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { matching, nearestPage, pageCount } from './calculations.ts';
import { Finder } from './original.ts';
import { createPanel } from './panel.ts';

test('the functions give what the methods stored', async () => {
  const anyQuery = fc.string({
    unit: fc.constantFrom(...' oPie'),
    maxLength: 3,
  });
  await fc.assert(
    fc.property(
      anyQuery,
      fc.integer({ min: -1, max: 5 }),
      (query, page) => {
        const finder = new Finder(createPanel());
        Object.assign(finder, { query, page });
        finder.filter();
        finder.count();
        expect(matching(query)).toEqual(finder.matches);
        expect(pageCount(matching(query))).toBe(finder.pages);
        expect(nearestPage(page, finder.pages)).toBe(finder.page);
      },
    ),
  );
});
