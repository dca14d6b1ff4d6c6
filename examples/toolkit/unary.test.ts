import * as fc from 'fast-check';
import lodashUnary from 'lodash/unary.js';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { unary } from './unary.ts';

const list = (...args: unknown[]) => args;

test('drops what map adds', async () => {
  await fc.assert(
    fc.property(fc.array(fc.anything()), (items) => {
      const calls = items.map(unary(list));
      expect(calls).toStrictEqual(items.map((item) => [item]));
    }),
  );
});

test('agrees with Ramda and lodash', async () => {
  await fc.assert(
    fc.property(fc.array(fc.anything()), (items) => {
      const calls = items.map(unary(list));
      expect(calls).toStrictEqual(items.map(R.unary(list)));
      expect(calls).toStrictEqual(items.map(lodashUnary(list)));
    }),
  );
});

test('takes only a function that can do with one argument', () => {
  expectTypeOf(unary(parseInt)).toEqualTypeOf<
    (text: string) => number
  >();
  // @ts-expect-error TS2345
  expect(unary(Math.pow)(2)).toBeNaN();
});
