// @vitest-environment happy-dom
import * as fc from 'fast-check';
import { test } from 'vitest';
import { behavesAsBefore } from './agreement.ts';
import { startFinder } from './shell.ts';

test('the finished finder behaves as before', async () => {
  await fc.assert(behavesAsBefore(startFinder));
});
