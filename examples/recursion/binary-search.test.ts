import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionOf } from './binary-search.ts';

test('finds each name that is there, and no other', async () => {
  await fc.assert(
    fc.property(
      fc.uniqueArray(fc.string()),
      fc.string(),
      (unsorted, other) => {
        const names = unsorted.toSorted();
        for (const name of [...names, other]) {
          expect(positionOf(names, name) ?? -1).toBe(
            names.indexOf(name),
          );
        }
      },
    ),
  );
});

test('reads 20 of a million names on its longest path', () => {
  let reads = 0;
  const names = new Proxy([], {
    get: (_target, key) => {
      if (key === 'length') return 1_000_000;
      reads += 1;
      return String(key).padStart(6, '0');
    },
  });
  expect(positionOf(names, '')).toBeUndefined();
  expect(reads).toBe(20);
});
