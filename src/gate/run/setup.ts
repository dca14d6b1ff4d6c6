// Runs before each test file of the gate.
import { relative } from 'node:path';
import { afterAll, afterEach, expect, TestRunner, vi } from 'vitest';
import { crash, rememberGlobals, watchStrays } from './guard.ts';
import { currentPlan, record } from './protocol.ts';

// Type assertions, node:assert and fc.assert check something without going through `expect`.
const OTHER_ASSERTION = /\b(expectTypeOf|assert\w*)\b/;

const { root, modules } = currentPlan();
const path = relative(root, expect.getState().testPath ?? '').replaceAll('\\', '/');

if (path in modules) {
  record({ event: 'start', path });
  vi.resetModules();
  const restoreGlobals = rememberGlobals();
  const stopWatching = watchStrays((how, error) => record({ event: 'fault', path, fault: crash(path, how, error) }));

  afterEach(({ task, expect: ownExpect }) => {
    const calls = expect.getState().assertionCalls + ownExpect.getState().assertionCalls;
    if (task.result?.state !== 'pass' || calls > 0) return;
    if (!OTHER_ASSERTION.test(String(TestRunner.getTestFn(task)))) throw new Error('it asserts nothing');
  });

  afterAll(async () => {
    vi.useRealTimers();
    vi.restoreAllMocks();
    // A rejection is reported only once the current task is over.
    await new Promise((resolve) => setImmediate(resolve));
    stopWatching();
    restoreGlobals();
  });
}
