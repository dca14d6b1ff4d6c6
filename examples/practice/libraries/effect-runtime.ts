import { leaders } from './effect.ts';
import { podium, runs, type Run } from './runs.ts';

// #region load
import { map, retry, runPromise, tryPromise } from 'effect/Effect';

export const loadLeaders = (load: () => Promise<readonly Run[]>) => {
  const attempt = tryPromise({
    try: load,
    catch: () => 'offline' as const,
  });
  const plan = map(retry(attempt, { times: 2 }), leaders);
  //    ^?
  return runPromise(plan);
};

await loadLeaders(async () => runs); // => podium
// #endregion
