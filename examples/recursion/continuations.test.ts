import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesThen } from './continuations.ts';
import { storedBytes } from './overflow.ts';
import type { Version } from './versions.ts';

test('the continuation receives, once, what would have been returned', async () => {
  await fc.assert(
    fc.property(fc.array(fc.nat()), (sizes) => {
      const latest = sizes.reduce<Version | null>(
        (previous, bytes) => ({ bytes, previous }),
        null,
      );
      const received: number[] = [];
      bytesThen(latest, (total) => received.push(total));
      expect(received).toEqual([storedBytes(latest)]);
    }),
  );
});
