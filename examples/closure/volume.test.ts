import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeVolume, Volume } from './volume.ts';

test('the class and the closure agree after every change', async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -12, max: 12 })),
      (steps) => {
        const instance = new Volume();
        const closure = makeVolume();
        for (const step of steps) {
          instance.change(step);
          closure.change(step);
          expect(closure.read()).toBe(instance.read());
        }
      },
    ),
  );
});

test('instances share methods, and closures do not', () => {
  expect(new Volume().read).toBe(new Volume().read);
  expect(makeVolume().read).not.toBe(makeVolume().read);
});
