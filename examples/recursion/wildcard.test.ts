import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { matches } from './wildcard.ts';

const textOf = (...letters: string[]) =>
  fc.string({ unit: fc.constantFrom(...letters), maxLength: 5 });

test('agrees with a regular expression', async () => {
  await fc.assert(
    fc.property(
      textOf('a', 'b', '*'),
      textOf('a', 'b'),
      (pattern, name) => {
        const expression = new RegExp(
          `^${pattern.replaceAll('*', '.*')}$`,
        );
        expect(matches(pattern, name)).toBe(expression.test(name));
      },
    ),
  );
});
