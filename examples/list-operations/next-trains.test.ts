import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { boardByChain, boardByLoop } from './next-trains.ts';

const minute = fc.integer({ min: 0, max: 9 });
const train = fc.record({
  to: fc.string(),
  leaves: minute,
  delay: minute,
});

test('the loop and the chain give the same board', async () => {
  await fc.assert(
    fc.property(fc.array(train), minute, (trains, now) => {
      expect(boardByChain(trains, now)).toEqual(
        boardByLoop(trains, now),
      );
    }),
  );
});
