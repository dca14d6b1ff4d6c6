import * as fc from 'fast-check';
import lodashPartial from 'lodash/partial.js';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test } from 'vitest';
import { partial } from './partial.ts';

const list = (a: string, b: number, c: boolean) => [a, b, c];

test('fixes the first arguments', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer(), fc.boolean(), (a, b, c) => {
      const result = partial(list, a, b)(c);
      expect(result).toEqual([a, b, c]);
    }),
  );
});

test('agrees with the libraries', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer(), fc.boolean(), (a, b, c) => {
      const result = partial(list, a, b)(c);
      expect(result).toEqual(R.partial<unknown>(list, [a, b])(c));
      expect(result).toEqual(lodashPartial(list, a, b)(c));
      expect(result).toEqual(Remeda.partialBind(list, a, b)(c));
    }),
  );
});

test('waits for a call even when nothing is missing', () => {
  expect(partial(list, 'a', 1, true)()).toEqual(['a', 1, true]);
});

test('checks the fixed arguments, and types the rest', () => {
  expectTypeOf(partial(list, 'a')).parameters.toEqualTypeOf<
    [number, boolean]
  >();
  // @ts-expect-error TS2345
  expect(partial(list, 1)).toBeTypeOf('function');
});
