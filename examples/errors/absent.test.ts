import { expect, test } from 'vitest';
import { mayBook, mayBookLoosely } from './absent.ts';

test.each([mayBook, mayBookLoosely])('both flags count', (may) => {
  expect(may({ active: true, allowed: false })).toBe(false);
  expect(may({ active: false, allowed: true })).toBe(false);
  expect(may({ active: true, allowed: true })).toBe(true);
});
