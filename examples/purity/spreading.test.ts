import { expect, test } from 'vitest';
import { amountDue } from './spreading.ts';

const costing = (cents: number) => [
  { name: 'Tea', cents, quantity: 1 },
];

test('delivery is free from €20.00', () => {
  expect(amountDue(costing(1999))).toBe(2394);
  expect(amountDue(costing(2000))).toBe(2000);
});
