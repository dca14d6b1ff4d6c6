import * as fc from 'fast-check';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test } from 'vitest';
import { removeAt } from './remove-at.ts';

test('does what splice does, and changes nothing', async () => {
  await fc.assert(
    fc.property(fc.array(fc.anything()), fc.nat(12), (items, index) => {
      const result = removeAt(Object.freeze(items), index);
      expect(result).not.toBe(items);
      const spliced = [...items];
      spliced.splice(index, 1);
      expect(result).toStrictEqual(spliced);
    }),
  );
});

test('agrees with Ramda and Remeda', async () => {
  await fc.assert(
    fc.property(fc.array(fc.anything()), fc.nat(12), (items, index) => {
      const result = removeAt(Object.freeze(items), index);
      expect(result).toStrictEqual(R.remove(index, 1, items));
      expect(result).toStrictEqual(Remeda.splice(items, index, 1, []));
    }),
  );
});

test('removes nothing for -1', () => {
  const items: readonly number[] = [1, 2, 3];
  expect(removeAt(items, -1)).toEqual([1, 2, 3]);
  expectTypeOf(removeAt(items, -1)).toEqualTypeOf<number[]>();
});

test('differs from Ramda and Remeda, which remove the last for -1', () => {
  const items: readonly number[] = [1, 2, 3];
  expect(R.remove(-1, 1, items)).toEqual([1, 2]);
  expect(Remeda.splice(items, -1, 1, [])).toEqual([1, 2]);
});

test('counts a hole as an item', () => {
  expect(removeAt(new Array(3), 0)).toStrictEqual([
    undefined,
    undefined,
  ]);
});

test.each([0.5, NaN, Infinity])('refuses the index %d', (index) => {
  expect(() => removeAt([1], index)).toThrow(
    new RangeError(`removeAt needs a whole index, not ${index}`),
  );
});
