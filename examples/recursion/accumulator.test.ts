import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { historyBytes } from './accumulator.ts';
import { bytesByLoop } from './loop.ts';
import { storedBytes } from './overflow.ts';
import { historyOf, type Version } from './versions.ts';

test('plain recursion, an accumulator and a loop agree', async () => {
  await fc.assert(
    fc.property(fc.array(fc.nat()), (sizes) => {
      const latest = sizes.reduce<Version | null>(
        (previous, bytes) => ({ bytes, previous }),
        null,
      );
      expect(historyBytes(latest)).toBe(storedBytes(latest));
      expect(bytesByLoop(latest)).toBe(storedBytes(latest));
    }),
  );
});

test('JSON.stringify and structuredClone overflow on deep data', () => {
  const deep = historyOf(100_000);
  expect(() => JSON.stringify(deep)).toThrow(RangeError);
  expect(() => structuredClone(deep)).toThrow(RangeError);
});
