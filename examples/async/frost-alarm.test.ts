import { expect, test } from 'vitest';
import { nextAlarm } from './frost-alarm.ts';

test.each([
  ['quiet', 0, 'quiet'],
  ['quiet', -0.1, 'ringing'],
  ['ringing', 1.9, 'ringing'],
  ['ringing', 2, 'quiet'],
  ['silenced', -5, 'silenced'],
  ['silenced', 2, 'quiet'],
] as const)('%s at %s is %s', (before, celsius, after) => {
  expect(nextAlarm(before, { kind: 'reading', celsius })).toBe(after);
});

test('a quiet alarm cannot be silenced in advance', () => {
  expect(nextAlarm('quiet', { kind: 'silence' })).toBe('quiet');
});
