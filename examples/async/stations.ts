// #region fetch
export type Reading = {
  readonly station: string;
  readonly celsius: number;
};

const online = new Map([
  ['Harbour', 11],
  ['Moor', 4],
]);

export const fetchReading = async (
  station: string,
): Promise<Reading> => {
  console.log(`ask ${station}`);
  await new Promise((resolve) => setTimeout(resolve, 5));
  console.log(`done ${station}`);
  const celsius = online.get(station);
  if (celsius === undefined) throw new Error(`${station} is offline`);
  return { station, celsius };
};
// #endregion
