import * as fc from 'fast-check';
import negate from 'lodash/negate.js';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { not } from './not.ts';

const below = (a: number, b: number) => a < b;

test('gives the opposite answer', async () => {
  await fc.assert(
    fc.property(fc.double(), fc.double(), (a, b) => {
      expect(not(below)(a, b)).toBe(!below(a, b));
      expect(not(not(below))(a, b)).toBe(below(a, b));
    }),
  );
});

test('agrees with Ramda and lodash', async () => {
  await fc.assert(
    fc.property(fc.double(), fc.double(), (a, b) => {
      expect(not(below)(a, b)).toBe(R.complement(below)(a, b));
      expect(not(below)(a, b)).toBe(negate(below)(a, b));
    }),
  );
});

test('keeps the parameters, and wants a boolean', () => {
  expectTypeOf(not(below)).toEqualTypeOf<typeof below>();
  // @ts-expect-error TS2322
  expect(not(async () => false)()).toBe(false);
});
