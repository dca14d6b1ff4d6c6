export const readAll = async (
  stations: readonly string[],
  read: (station: string) => Promise<number>,
): Promise<number[]> => {
  const readings: number[] = [];
  await Promise.all(
    stations.map(async (station) => readings.push(await read(station))),
  );
  return readings;
};
