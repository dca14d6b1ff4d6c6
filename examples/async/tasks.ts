import { fetchReading } from './stations.ts';

// #region eager
const tryTwice = <T>(request: Promise<T>): Promise<T> =>
  request.catch(() => request);

const request = fetchReading('Summit'); // logs ask Summit

await tryTwice(request).catch(() => 'gave up'); // => 'gave up'
// logs done Summit
// #endregion

// #region task
export type Task<T> = () => Promise<T>;

/** @pure */
export const retry =
  <T>(task: Task<T>, retries: number): Task<T> =>
  () =>
    retries > 0
      ? task().catch(() => retry(task, retries - 1)())
      : task();

const askSummit = retry(() => fetchReading('Summit'), 1);

await askSummit().catch(() => 'gave up'); // => 'gave up'
// logs ask Summit
// logs done Summit
// logs ask Summit
// logs done Summit
// #endregion

await retry(() => fetchReading('Moor'), 3)();
// logs ask Moor
// logs done Moor
