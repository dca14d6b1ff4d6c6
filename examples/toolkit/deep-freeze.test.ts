import * as fc from 'fast-check';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { deepFreeze } from './deep-freeze.ts';

const isDeeplyFrozen = (value: unknown): boolean =>
  Object.isFrozen(value) &&
  (typeof value !== 'object' ||
    Object.values(value ?? {}).every(isDeeplyFrozen));

test('freezes every level of the very value, and changes none', async () => {
  await fc.assert(
    fc.property(fc.anything(), (value) => {
      const before = fc.stringify(value);
      expect(deepFreeze(value)).toBe(value);
      expect(isDeeplyFrozen(value)).toBe(true);
      expect(fc.stringify(value)).toBe(before);
    }),
  );
});

test('refuses a write, in the types and at run time', () => {
  const frozen = deepFreeze({ inner: { n: 1 } });
  expectTypeOf(frozen).toEqualTypeOf<{
    readonly inner: { readonly n: number };
  }>();
  // @ts-expect-error TS2540
  expect(() => (frozen.inner.n = 2)).toThrow(TypeError);
});

test('ends on a cycle 100,000 objects long', () => {
  const last: { next?: object } = {};
  let first = last;
  for (let n = 1; n < 100_000; n += 1) first = { next: first };
  last.next = first;
  deepFreeze(first);
  expect(Object.isFrozen(last)).toBe(true);
});

test('looks in frozen objects, symbol keys, Maps and Sets', () => {
  const inner = [{}, {}, {}, {}, {}];
  const [a, b, c, d, e] = inner;
  deepFreeze([
    Object.freeze({ a }),
    { [Symbol()]: b },
    new Map([[c, d]]),
    new Set([e]),
  ]);
  expect(inner.filter(Object.isFrozen)).toHaveLength(5);
});

test('leaves typed arrays, patterns and functions unfrozen', () => {
  const left = deepFreeze([new Uint8Array(1), /a/g, () => {}]);
  expect(left.map(Object.isFrozen)).toEqual([false, false, false]);
});

test('runs no getter', () => {
  const get = vi.fn();
  deepFreeze(
    Object.defineProperty({}, 'lazy', { get, enumerable: true }),
  );
  expect(get).not.toHaveBeenCalled();
});
