import { err, mapError, ok, type Result } from '../toolkit/result.ts';
import { fetchReading, type Reading } from './stations.ts';
// #region results
import { attemptAsync } from '../toolkit/result.ts';

type Outage = { readonly station: string; readonly cause: unknown };

const tryReading = async (
  station: string,
): Promise<Result<Reading, Outage>> =>
  mapError(
    await attemptAsync(() => fetchReading(station)),
    (cause) => ({ station, cause }),
  );

await Promise.all(['Moor', 'Summit'].map((name) => tryReading(name)));
// => [
//   ok({ station: 'Moor', celsius: 4 }),
//   err({ station: 'Summit', cause: new Error('Summit is offline') }),
// ]
// #endregion

// #region dependent
const warmerBy = async (here: string, there: string) => {
  const [first, second] = await Promise.all([
    tryReading(here),
    tryReading(there),
  ]);
  if (!first.ok) return first;
  if (!second.ok) return second;
  return ok(first.value.celsius - second.value.celsius);
};

await warmerBy('Harbour', 'Moor'); // => ok(7)
// #endregion

(await warmerBy('Summit', 'Moor')).ok; // => false
(await warmerBy('Moor', 'Summit')).ok; // => false
