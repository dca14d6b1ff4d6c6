// @vitest-environment happy-dom
import * as fc from 'fast-check';
import { test } from 'vitest';
import { behavesAsBefore } from './agreement.ts';
import { SlimFinder } from './slim.ts';

test('the class without derived fields behaves as before', async () => {
  await fc.assert(behavesAsBefore((panel) => new SlimFinder(panel)));
});
