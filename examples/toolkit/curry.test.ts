import * as fc from 'fast-check';
import lodashCurry from 'lodash/curry.js';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { curry } from './curry.ts';

const list = (a: string, b: number, c: boolean) => [a, b, c];
const all = (...args: number[]) => args;

test('takes one argument at a time', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer(), fc.boolean(), (a, b, c) => {
      const result = curry(list)(a)(b)(c);
      expect(result).toEqual([a, b, c]);
    }),
  );
});

test('agrees with Ramda and lodash', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer(), fc.boolean(), (a, b, c) => {
      const result = curry(list)(a)(b)(c);
      expect(result).toEqual(R.curry(list)(a)(b)(c));
      expect(result).toEqual(lodashCurry(list)(a)(b)(c));
    }),
  );
});

test('lets a stage be used twice, and counts undefined', () => {
  const withOne = curry(all, 3)(1);
  expect([withOne(2)(3), withOne(4)(5)]).toEqual([
    [1, 2, 3],
    [1, 4, 5],
  ]);
  const pair = curry((a: undefined, b: number) => [a, b]);
  expect(pair(undefined)(1)).toEqual([undefined, 1]);
});

test('ignores the extra arguments of map', () => {
  const waiting = [7].map(curry(all, 3)(1));
  expect(waiting.map((last) => last(9))).toEqual([[1, 7, 9]]);
});

test('has types that agree with an explicit arity', () => {
  const pad = (text: string, width = 3) => text.padStart(width);
  expect(curry(pad, 1)('a')).toBe('  a');
  expect(curry(pad, 2)('a')(2)).toBe(' a');
  expectTypeOf(curry(pad, 1)).toEqualTypeOf<(text: string) => string>();
  expectTypeOf(curry(all, 2)).toEqualTypeOf<
    (a: number) => (b: number) => number[]
  >();
  // @ts-expect-error TS2345 the default hides a parameter from length
  curry(pad);
  // @ts-expect-error TS2345 too many
  curry(pad, 3);
  // @ts-expect-error TS2345 too few
  curry(list, 2);
});

test('refuses to guess the arity of a rest parameter', () => {
  // @ts-expect-error TS2345
  expect(() => curry(all)).toThrow(RangeError);
});

test.each([0, -1, 1.5, NaN, Infinity])(
  'refuses the arity %d',
  (arity) => {
    // @ts-expect-error TS2345
    expect(() => curry(all, arity)).toThrow(
      new RangeError(`curry needs an arity from 1 up, not ${arity}`),
    );
  },
);
