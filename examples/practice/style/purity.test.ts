import { expect, test, vi } from 'vitest';
import { emma } from './loans.ts';
import { fineNow } from './purity.ts';

test('the same call gives another fine on another day', () => {
  const now = vi.spyOn(Date, 'now');
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const fines = [19, 23].map((day) => {
    now.mockReturnValue(day * 86_400_000);
    return fineNow(emma);
  });
  const printed = log.mock.calls.flat();
  vi.restoreAllMocks();
  expect(fines).toEqual([0, 60]);
  expect(printed).toEqual(['Fine number 1', 'Fine number 2']);
});
