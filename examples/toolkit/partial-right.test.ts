import * as fc from 'fast-check';
import lodashPartialRight from 'lodash/partialRight.js';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test } from 'vitest';
import { partialRight } from './partial-right.ts';

const list = (a: string, b: number, c: boolean) => [a, b, c];

test('fixes the last arguments in their order', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer(), fc.boolean(), (a, b, c) => {
      const result = partialRight(list, b, c)(a);
      expect(result).toEqual([a, b, c]);
    }),
  );
});

test('agrees with the libraries', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer(), fc.boolean(), (a, b, c) => {
      const result = partialRight(list, b, c)(a);
      expect(result).toEqual(R.partialRight(list, [b, c])(a));
      expect(result).toEqual(lodashPartialRight(list, b, c)(a));
      expect(result).toEqual(Remeda.partialLastBind(list, b, c)(a));
    }),
  );
});

test('checks the fixed arguments, and types the rest', () => {
  expectTypeOf(partialRight(list, true)).parameters.toEqualTypeOf<
    [string, number]
  >();
  // @ts-expect-error TS2345
  expect(partialRight(list, 'a')).toBeTypeOf('function');
});

test('handles optional and rest parameters', () => {
  const fromBinary = partialRight(parseInt, 2);
  expect(fromBinary('101')).toBe(5);
  expectTypeOf(fromBinary).parameters.toEqualTypeOf<[string]>();
  expect(partialRight(Math.max, 0)(-2, -1)).toBe(0);
});
