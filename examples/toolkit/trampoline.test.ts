import * as fc from 'fast-check';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { bounce, done, trampoline, type Bounce } from './trampoline.ts';

const sumTo = (n: number, total = 0): Bounce<number> =>
  n === 0 ? done(total) : bounce(() => sumTo(n - 1, total + n));

test('gives what the recursion would', async () => {
  await fc.assert(
    fc.property(fc.nat(200), fc.integer(), (n, start) => {
      expect(trampoline(sumTo)(n, start)).toBe(
        start + (n * (n + 1)) / 2,
      );
    }),
  );
});

test('finishes a million steps', () => {
  expect(trampoline(sumTo)(1_000_000)).toBe(500_000_500_000);
});

test('returns a function or a step as a result, without running it', () => {
  const fn = vi.fn(() => done(1));
  const step = bounce(fn);
  expect(trampoline(() => done(fn))()).toBe(fn);
  expect(trampoline(() => done(step))()).toBe(step);
  expect(fn).not.toHaveBeenCalled();
});

test('hides the steps from the caller, and refuses a bare value', () => {
  expectTypeOf(trampoline(sumTo)).toEqualTypeOf<
    (n: number, total?: number) => number
  >();
  // @ts-expect-error TS2322
  expect(trampoline(() => 1)).toThrow(TypeError);
});
