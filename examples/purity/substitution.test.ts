import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { amountDue, tidyAmountDue } from './substitution.ts';

const line = fc.record({
  name: fc.string(),
  cents: fc.nat(3000),
  quantity: fc.nat(3),
});

test('naming the total changes nothing', async () => {
  await fc.assert(
    fc.property(
      fc.array(line),
      (lines) => amountDue(lines) === tidyAmountDue(lines),
    ),
  );
});

test('delivery is free from €20.00', () => {
  const due = (cents: number) =>
    amountDue([{ name: 'Tea', cents, quantity: 1 }]);
  expect([due(1999), due(2000)]).toEqual([2394, 2000]);
});
