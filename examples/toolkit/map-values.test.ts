import * as fc from 'fast-check';
import lodashMapValues from 'lodash/mapValues.js';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test } from 'vitest';
import { mapValues } from './map-values.ts';

test('maps each value with its key, and changes nothing', async () => {
  const keys = fc.stringMatching(/^[a-c0-2]{0,3}$/);
  const label = (value: number, key: string) => `${key}=${value}`;
  await fc.assert(
    fc.property(fc.dictionary(keys, fc.integer()), (record) => {
      const result = mapValues(Object.freeze(record), label);
      expect(Object.entries(result)).toEqual(
        Object.entries(record).map(([key, n]) => [key, label(n, key)]),
      );
    }),
  );
});

test('agrees with the libraries', async () => {
  const keys = fc.stringMatching(/^[a-c0-2]{0,3}$/);
  const label = (value: number, key: string) => `${key}=${value}`;
  await fc.assert(
    fc.property(fc.dictionary(keys, fc.integer()), (record) => {
      const result = mapValues(Object.freeze(record), label);
      expect(result).toEqual(lodashMapValues(record, label));
      expect(result).toEqual(R.mapObjIndexed(label, record));
      expect(result).toEqual(Remeda.mapValues(record, label));
    }),
  );
});

test.each(['constructor', '__proto__', 'length'])(
  'treats %s as a key',
  (key) => {
    const result = mapValues({ [key]: 1 }, (n) => ({ n }));
    expect(Object.entries(result)).toEqual([[key, { n: 1 }]]);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  },
);

test('keeps string keys and drops symbols, in the type too', () => {
  const hidden = Symbol();
  const record: { a: number; b?: number; [hidden]: number } = {
    a: 1,
    [hidden]: 2,
  };
  const result = mapValues(record, String);
  expect(result).toStrictEqual({ a: '1' });
  expectTypeOf(result).toEqualTypeOf<{ a: string; b?: string }>();
});

test.each([[[1]], [new Map()], [new Set()]])(
  'refuses %o',
  (collection) => {
    expect(() => mapValues(collection, String)).toThrow(
      new TypeError('mapValues needs a record, not a collection'),
    );
  },
);
