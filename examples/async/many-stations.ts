import { fetchReading } from './stations.ts';

// #region order
const stations = ['Harbour', 'Moor'];

for (const station of stations) await fetchReading(station);
// logs ask Harbour
// logs done Harbour
// logs ask Moor
// logs done Moor

await Promise.all(stations.map((station) => fetchReading(station)));
// logs ask Harbour
// logs ask Moor
// logs done Harbour
// logs done Moor
// #endregion

type Task<T> = () => Promise<T>;

// #region batches
import { chunk } from '../toolkit/chunk.ts';

const inBatches = async <T>(
  tasks: readonly Task<T>[],
  size: number,
): Promise<T[]> => {
  const values: T[] = [];
  for (const batch of chunk(tasks, size)) {
    values.push(...(await Promise.all(batch.map((task) => task()))));
  }
  return values;
};

const tasks = ['Harbour', 'Moor', 'Harbour'].map(
  (station) => () => fetchReading(station),
);
const readings = await inBatches(tasks, 2);
readings.map(({ celsius }) => celsius); // => [11, 4, 11]
// #endregion

await inBatches(tasks, 2);
// logs ask Harbour
// logs ask Moor
// logs done Harbour
// logs done Moor
// logs ask Harbour
// logs done Harbour
