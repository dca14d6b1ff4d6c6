import { expect, test } from 'vitest';
import { countDown } from './probe.ts';

test('the count ends when it fits on the stack', () => {
  expect(countDown(0)).toBe(0);
  expect(countDown(1_000)).toBe(0);
});
