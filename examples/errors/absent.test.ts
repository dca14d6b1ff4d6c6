import { expect, test } from 'vitest';
import { mayBook, mayBookLoosely } from './absent.ts';

test.each([mayBook, mayBookLoosely])(
  'a signed-in user may book unless suspended',
  (may) => {
    expect(may({ suspended: true })).toBe(false);
    expect(may({ suspended: false })).toBe(true);
  },
);
