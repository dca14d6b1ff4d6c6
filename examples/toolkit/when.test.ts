import * as fc from 'fast-check';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { when } from './when.ts';

const isNegative = (n: number) => n < 0;

test('agrees with Ramda and Remeda', async () => {
  await fc.assert(
    fc.property(fc.integer(), (n) => {
      const text = (value: number) => `${value}`;
      const result = when(isNegative, text)(n);
      expect(result).toBe(R.when(isNegative, text, n));
      expect(result).toBe(Remeda.when(n, isNegative, text));
    }),
  );
});

test('calls the change only for a value that passes', () => {
  const change = vi.fn((_: number) => null);
  const results = [1, -1].map(when(isNegative, change));
  expect(results).toEqual([1, null]);
  expect(change.mock.calls).toEqual([[-1]]);
  expectTypeOf(results).toEqualTypeOf<(number | null)[]>();
});
