export const onTimeShare = (
  reports: readonly (number | undefined)[],
): number | undefined => {
  const known = reports.map((delay) => delay ?? 0);
  if (known.length === 0) return undefined;
  return known.filter((delay) => delay < 5).length / known.length;
};
