import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  arrayTwins,
  mapTwins,
  objectTwins,
  setTwins,
} from './twins.ts';

type Pairs = (() => unknown)[][];

// Maps, Sets and objects are equal in any order, and their entries are not.
const entries = (value: unknown) =>
  value instanceof Map || value instanceof Set
    ? [...value]
    : Object.entries(Object(value));

const expectTwins = <T>(original: T, pairsOn: (input: T) => Pairs) => {
  for (const row of pairsOn(original).keys()) {
    const input = structuredClone(original);
    const [mutate, copy] = pairsOn(input)[row]!;
    const result = copy!();
    expect(result, `${copy} is a new value`).not.toBe(input);
    expect(entries(input), `${copy} leaves its input`).toEqual(
      entries(original),
    );
    mutate!();
    expect(Object.getPrototypeOf(result)).toBe(
      Object.getPrototypeOf(input),
    );
    expect(entries(result), `${copy} agrees`).toEqual(entries(input));
  }
};

// Few keys, so that both present and absent ones are common.
const keys = fc.constantFrom<string>(
  'limit',
  'owner',
  'constructor',
  '0',
  '',
);
const values = fc.integer({ min: -20, max: 20 });
const lists = fc.array(values);
const pairs = fc.array(fc.tuple(keys, values), { maxLength: 4 });

test('each array twin agrees, and leaves its input alone', async () => {
  await fc.assert(
    fc.property(
      lists,
      values,
      lists,
      fc.nat(),
      (items, item, more, n) => {
        fc.pre(items.length > 0);
        expectTwins(items, (input) =>
          arrayTwins(
            input,
            item,
            more,
            n % items.length,
            (a, b) => b - a,
          ),
        );
      },
    ),
  );
});

test('each object twin agrees, and leaves its input alone', async () => {
  const records = pairs.map((each) => Object.fromEntries(each));
  await fc.assert(
    fc.property(
      records,
      keys,
      values,
      records,
      (record, key, value, changes) => {
        expectTwins(record, (input) =>
          objectTwins(input, key, value, changes),
        );
      },
    ),
  );
});

test('each Map twin agrees, and leaves its input alone', async () => {
  await fc.assert(
    fc.property(pairs, keys, values, (each, key, value) => {
      expectTwins(new Map(each), (input) =>
        mapTwins(input, key, value),
      );
    }),
  );
});

test('each Set twin agrees, and leaves its input alone', async () => {
  await fc.assert(
    fc.property(
      fc.array(keys, { maxLength: 4 }),
      keys,
      (items, item) => {
        expectTwins(new Set(items), (input) => setTwins(input, item));
      },
    ),
  );
});
