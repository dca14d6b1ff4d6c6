type Summary = { readonly total: number; readonly count: number };

export const summarise = (readings: readonly number[]): Summary => ({
  total: readings.reduce((sum, celsius) => sum + celsius, 0),
  count: readings.length,
});

export const meanOf = (
  summaries: readonly Summary[],
): number | undefined => {
  const total = summaries.reduce((sum, part) => sum + part.total, 0);
  const count = summaries.reduce((sum, part) => sum + part.count, 0);
  return count === 0 ? undefined : total / count;
};
