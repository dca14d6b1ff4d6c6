import { expect, test } from 'vitest';
import { longerThan } from './rule-makers.ts';

test('a track of exactly the limit is not longer than it', () => {
  const track = { title: 'Static', genre: 'pop', seconds: 240 };
  expect(longerThan(240)(track)).toBe(false);
  expect(longerThan(239)(track)).toBe(true);
});
