import * as fc from 'fast-check';
import rest from 'lodash/rest.js';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { spreadArgs } from './spread-args.ts';
import { gatherArgs } from './gather-args.ts';

const join = (items: readonly number[]) => items.join();

test('gathers the arguments', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer()), (args) => {
      const result = gatherArgs(join)(...args);
      expect(result).toBe(join(args));
    }),
  );
});

test('agrees with Ramda and lodash', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer()), (args) => {
      const result = gatherArgs(join)(...args);
      expect(result).toBe(R.unapply(join)(...args));
      expect(result).toBe(rest(join)(...args));
    }),
  );
});

test('undoes spreadArgs, types included', () => {
  const repeat = (text: string, n: number) => text.repeat(n);
  const again = gatherArgs(spreadArgs(repeat));
  expect(again('a', 2)).toBe('aa');
  expectTypeOf(again).parameters.toEqualTypeOf<[string, number]>();
});
