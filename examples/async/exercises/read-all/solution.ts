export const readAll = (
  stations: readonly string[],
  read: (station: string) => Promise<number>,
): Promise<number[]> =>
  Promise.all(stations.map((station) => read(station)));
