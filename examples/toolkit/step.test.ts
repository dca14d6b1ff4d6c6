import { expect, expectTypeOf, test } from 'vitest';
import type { Last, Step, Steps } from './step.ts';

test('chains each output to the next input', () => {
  type Chain = Steps<string, [number, boolean]>;
  expectTypeOf<Chain>().toEqualTypeOf<
    [Step<string, number>, Step<number, boolean>]
  >();
  const [size, isLong]: Chain = [(text) => text.length, (n) => n > 2];
  expect(isLong(size('abc'))).toBe(true);
  expectTypeOf<Last<[string, number]>>().toBeNumber();
  expectTypeOf<Last<string[]>>().toBeUnknown();
});
