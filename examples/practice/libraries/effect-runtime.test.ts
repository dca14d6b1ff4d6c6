import { expect, test, vi } from 'vitest';
import { loadLeaders } from './effect-runtime.ts';

test('tries three times in all, then fails', async () => {
  const load = vi.fn(() => Promise.reject(new Error('no signal')));
  await expect(loadLeaders(load)).rejects.toBe('offline');
  expect(load).toHaveBeenCalledTimes(3);
});
