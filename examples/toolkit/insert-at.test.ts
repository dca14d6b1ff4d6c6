import * as fc from 'fast-check';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test } from 'vitest';
import { insertAt } from './insert-at.ts';

test('does what splice does, and changes nothing', async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.anything()),
      fc.nat(),
      fc.anything(),
      (items, n, item) => {
        const index = n % (items.length + 1);
        const result = insertAt(Object.freeze(items), index, item);
        const spliced = [...items];
        spliced.splice(index, 0, item);
        expect(result).toStrictEqual(spliced);
      },
    ),
  );
});

test('agrees with Ramda and Remeda', async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.anything()),
      fc.nat(),
      fc.anything(),
      (items, n, item) => {
        const index = n % (items.length + 1);
        const result = insertAt(Object.freeze(items), index, item);
        expect(result).toStrictEqual(R.insert(index, item, items));
        expect(result).toStrictEqual(
          Remeda.splice(items, index, 0, [item]),
        );
      },
    ),
  );
});

test('keeps an array as one item', () => {
  expect(insertAt([[1]], 1, [2, 3])).toEqual([[1], [2, 3]]);
});

test('copes with a million items', () => {
  expect(insertAt(new Array(1e6).fill(0), 5, 1).length).toBe(1e6 + 1);
});

test.each([-1, 3, 0.5, NaN])('refuses the index %d', (index) => {
  expect(() => insertAt(['a', 'b'], index, 'c')).toThrow(
    new RangeError(`insertAt needs an index from 0 to 2, not ${index}`),
  );
});

test('wants an item of the same type', () => {
  expectTypeOf(insertAt([1], 0, 2)).toEqualTypeOf<number[]>();
  // @ts-expect-error TS2345
  expect(insertAt([1], 0, 'a')).toEqual(['a', 1]);
});
