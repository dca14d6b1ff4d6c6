import * as fc from 'fast-check';
import lodashFlip from 'lodash/flip.js';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { flip } from './flip.ts';

const list = (a: string, b: number, c: boolean) => [a, b, c];

test('swaps two arguments and keeps the rest', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer(), fc.boolean(), (a, b, c) => {
      expect(flip(list)(b, a, c)).toEqual([a, b, c]);
      expect(flip(flip(list))(a, b, c)).toEqual([a, b, c]);
    }),
  );
});

test('agrees with Ramda', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer(), fc.boolean(), (a, b, c) => {
      expect(flip(list)(b, a, c)).toEqual(
        Reflect.apply(R.flip(list), null, [b, a, c]),
      );
    }),
  );
});

test('differs from lodash, which reverses every argument', () => {
  const all = (...args: number[]) => args;
  expect(flip(all)(1, 2, 3)).toEqual([2, 1, 3]);
  expect(lodashFlip(all)(1, 2, 3)).toEqual([3, 2, 1]);
});

test('swaps the types', () => {
  expectTypeOf(flip(list)).parameters.toEqualTypeOf<
    [number, string, boolean]
  >();
});
