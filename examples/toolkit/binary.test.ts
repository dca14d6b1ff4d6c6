import * as fc from 'fast-check';
import ary from 'lodash/ary.js';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { binary } from './binary.ts';

const list = (...args: unknown[]) => args;

test('drops the third argument', async () => {
  await fc.assert(
    fc.property(fc.array(fc.anything()), (items) => {
      const calls = items.map(binary(list));
      expect(calls).toStrictEqual(
        items.map((item, index) => [item, index]),
      );
    }),
  );
});

test('agrees with Ramda and lodash', async () => {
  await fc.assert(
    fc.property(fc.array(fc.anything()), (items) => {
      const calls = items.map(binary(list));
      expect(calls).toStrictEqual(items.map(R.binary(list)));
      expect(calls).toStrictEqual(items.map(ary(list, 2)));
    }),
  );
});

test('takes only a function that can do with two arguments', () => {
  expectTypeOf(binary(Math.max)).toEqualTypeOf<
    (a: number, b: number) => number
  >();
  const sum = (a: number, b: number, c: number) => a + b + c;
  // @ts-expect-error TS2345
  expect(binary(sum)(1, 2)).toBeNaN();
});
