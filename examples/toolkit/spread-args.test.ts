import * as fc from 'fast-check';
import spread from 'lodash/spread.js';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { spreadArgs } from './spread-args.ts';

const list = (...args: number[]) => args;

test('spreads the array', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer()), (args) => {
      expect(spreadArgs(list)(args)).toEqual(args);
    }),
  );
});

test('agrees with Ramda and lodash', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer()), (args) => {
      expect(spreadArgs(list)(args)).toEqual(R.apply(list, args));
      expect(spreadArgs(list)(args)).toEqual(spread(list)(args));
    }),
  );
});

test('wants a tuple of the parameters, which may be readonly', () => {
  const repeat = spreadArgs((text: string, n: number) =>
    text.repeat(n),
  );
  expectTypeOf(repeat).parameters.toEqualTypeOf<
    [readonly [string, number]]
  >();
  // @ts-expect-error TS2345
  expect(repeat(['a'])).toBe('');
});
