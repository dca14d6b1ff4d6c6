import * as fc from 'fast-check';
import flowRight from 'lodash/flowRight.js';
import * as R from 'ramda';
import { expect, expectTypeOf, test } from 'vitest';
import { compose } from './compose.ts';

const text = (n: number) => `${n}`;
const size = (s: string) => s.length;
const step = fc.func<[number], number>(fc.integer());

test('runs from right to left on every call', async () => {
  await fc.assert(
    fc.property(fc.integer(), step, step, step, (n, f, g, h) => {
      const joined = compose(f, g, h);
      expect(joined(n)).toBe(f(g(h(n))));
      expect(compose(f, compose(g, h))(n)).toBe(
        compose(compose(f, g), h)(n),
      );
    }),
  );
});

test('agrees with Ramda and lodash', async () => {
  await fc.assert(
    fc.property(fc.integer(), step, step, step, (n, f, g, h) => {
      const joined = compose(f, g, h);
      expect(joined(n)).toBe(R.compose(f, g, h)(n));
      expect(joined(n)).toBe(flowRight(f, g, h)(n));
    }),
  );
});

test('gives the rightmost step every argument, and the others one', () => {
  const joined = compose((...args) => args, Math.pow);
  expect(joined(2, 3)).toEqual([8]);
  expectTypeOf(joined).toEqualTypeOf<
    (x: number, y: number) => [number]
  >();
});

// prettier-ignore
test('follows the type through every length', () => {
  const results = [
    compose(text)(1),
    compose(size, text)(1),
    compose(text, size, text)(1),
    compose(size, text, size, text)(1),
    compose(text, size, text, size, text)(1),
    compose(size, text, size, text, size, text)(1),
    compose(text, size, text, size, text, size, text)(1),
    compose(size, text, size, text, size, text, size, text, size, text,
      size, text, size, text, size, text, size, text, Math.pow)(1, 1),
  ] as const;
  expect(results.join('')).toBe('11111111');
  expectTypeOf(results).toEqualTypeOf<readonly [string, number, string,
    number, string, number, string, number]>();
});

// prettier-ignore
test('refuses a wrong step, early or late', () => {
  // @ts-expect-error TS2345
  compose(size, text, size, text, size, size);
  // @ts-expect-error TS2345
  compose(size, text, size, text, size, text, text);
  // @ts-expect-error TS2345
  compose(size, text, size, text, size, text, size, text, Math.pow, size);
  compose(size, text, size, text, size, text, size, text, size, text,
    // @ts-expect-error TS2345
    size, text, size, text, size, text, size, text, size, size);
  // @ts-expect-error TS2345
  expect(compose(size, size)('a')).toBeUndefined();
});
