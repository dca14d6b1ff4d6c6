// What must a worker send back?
type Summary = unknown;

export const summarise = (readings: readonly number[]): Summary => {
  return readings;
};

export const meanOf = (
  summaries: readonly Summary[],
): number | undefined => {
  return undefined;
};
