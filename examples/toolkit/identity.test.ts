import * as fc from 'fast-check';
import lodashIdentity from 'lodash/identity.js';
import * as R from 'ramda';
import * as Remeda from 'remeda';
import { expect, expectTypeOf, test } from 'vitest';
import { identity } from './identity.ts';

test('returns the very value', async () => {
  await fc.assert(
    fc.property(fc.anything(), (value) => {
      expect(identity(value)).toBe(value);
    }),
  );
});

test('agrees with the libraries', async () => {
  await fc.assert(
    fc.property(fc.anything(), (value) => {
      expect(identity(value)).toBe(lodashIdentity(value));
      expect(identity(value)).toBe(R.identity(value));
      expect(identity(value)).toBe(Remeda.identity()(value));
    }),
  );
});

test('keeps the type', () => {
  expectTypeOf([1].map(identity)).toEqualTypeOf<number[]>();
});
