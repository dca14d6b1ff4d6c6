import * as fc from 'fast-check';
import lodashFlip from 'lodash/flip.js';
import { expect, expectTypeOf, test } from 'vitest';
import { reverseArgs } from './reverse-args.ts';

const list = (...args: number[]) => args;

test('reverses any number of arguments', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer()), (args) => {
      expect(reverseArgs(list)(...args)).toEqual([...args].reverse());
    }),
  );
});

test('agrees with flip in lodash', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer()), (args) => {
      expect(reverseArgs(list)(...args)).toEqual(
        lodashFlip(list)(...args),
      );
    }),
  );
});

test('reverses the types, and makes optional parameters required', () => {
  const join = (a: string, b: number, c?: boolean) => `${a}${b}${c}`;
  expectTypeOf(reverseArgs(join)).parameters.toEqualTypeOf<
    [boolean, number, string]
  >();
  // @ts-expect-error TS2554
  expect(reverseArgs(join)(1, 'a')).toBe('a1undefined');
});
