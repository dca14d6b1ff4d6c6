export const readAll = async (
  stations: readonly string[],
  read: (station: string) => Promise<number>,
): Promise<number[]> => {
  const readings: number[] = [];
  for (const station of stations) readings.push(await read(station));
  return readings;
};
