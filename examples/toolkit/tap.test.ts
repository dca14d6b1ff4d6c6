import * as fc from 'fast-check';
import lodashTap from 'lodash/tap.js';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { pipe } from './pipe.ts';
import { tap } from './tap.ts';

test('shows the value once and returns it', async () => {
  await fc.assert(
    fc.property(fc.anything(), (value) => {
      const effect = vi.fn((_: unknown) => 'ignored');
      const result = tap(effect)(value);
      expect(effect.mock.calls).toEqual([[value]]);
      expect(result).toBe(value);
    }),
  );
});

test('agrees with the libraries', async () => {
  await fc.assert(
    fc.property(fc.anything(), (value) => {
      const effect = vi.fn((_: unknown) => 'ignored');
      const result = tap(effect)(value);
      expect(result).toBe(lodashTap(value, effect));
      expect(result).toBe(R.tap(effect, value));
      expect(result).toBe(Remeda.tap(value, effect));
    }),
  );
});

test('keeps the type in a pipeline, whatever the effect accepts', () => {
  const log: typeof console.log = () => {};
  const logged = pipe([1], tap(log));
  const inline = pipe(
    [1],
    tap((items) => items.length),
  );
  expectTypeOf(logged).toEqualTypeOf<number[]>();
  expectTypeOf(inline).toEqualTypeOf<number[]>();
  const forText = tap((text: string) => text);
  // @ts-expect-error TS2345
  expect(pipe(1, forText)).toBe(1);
});
