export const summarise = (readings: readonly number[]): number =>
  readings.reduce((sum, celsius) => sum + celsius, 0) / readings.length;

export const meanOf = (
  means: readonly number[],
): number | undefined => {
  const known = means.filter((mean) => !Number.isNaN(mean));
  return known.length === 0 ? undefined : summarise(known);
};
