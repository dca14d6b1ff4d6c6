import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { overdue, overdueByLoop } from './overdue.ts';

const loan = fc.record({ title: fc.string(), dueDay: fc.nat(5) });

test('the chain agrees with the loop', async () => {
  await fc.assert(
    fc.property(fc.array(loan), fc.nat(5), (loans, today) => {
      expect(overdue(loans, today)).toEqual(
        overdueByLoop(loans, today),
      );
    }),
  );
});
