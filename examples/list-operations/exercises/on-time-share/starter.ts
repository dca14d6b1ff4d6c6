export const onTimeShare = (
  reports: readonly (number | undefined)[],
): number | undefined => {
  const known = reports.filter(Boolean) as number[];
  return known.filter((delay) => delay < 5).length / known.length;
};
