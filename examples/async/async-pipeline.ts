import { fetchReading, type Reading } from './stations.ts';

// #region mismatch
import { pipe } from '../toolkit/pipe.ts';

/** @pure */
const bulletin = ({ station, celsius }: Reading): string =>
  `${station}: ${celsius} °C`;

// @ts-expect-error TS2345
pipe('Moor', fetchReading, bulletin); // => 'undefined: undefined °C'
// #endregion

// #region then
const withThen = (station: string): Promise<string> =>
  fetchReading(station).then(bulletin);

const withAwait = async (station: string): Promise<string> =>
  bulletin(await fetchReading(station));

await withThen('Moor'); // => 'Moor: 4 °C'
await withAwait('Moor'); // => 'Moor: 4 °C'
// #endregion
