import * as fc from 'fast-check';
import lodashConstant from 'lodash/constant.js';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test } from 'vitest';
import { constant } from './constant.ts';

test('gives the very value on every call', async () => {
  await fc.assert(
    fc.property(fc.anything(), (value) => {
      const get = constant(value);
      expect(get()).toBe(value);
    }),
  );
});

test('agrees with the libraries', async () => {
  await fc.assert(
    fc.property(fc.anything(), (value) => {
      const get = constant(value);
      expect(get()).toBe(lodashConstant(value)());
      expect(get()).toBe(R.always(value)());
      expect(get()).toBe(Remeda.constant(value)());
    }),
  );
});

test('fits a callback of any arity', () => {
  const zeros = ['a', 'b'].map(constant(0));
  expect(zeros).toEqual([0, 0]);
  expectTypeOf(zeros).toEqualTypeOf<number[]>();
});
