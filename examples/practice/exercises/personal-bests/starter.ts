type Race = { readonly runner: string; readonly seconds: number };

export const personalBests = (
  races: readonly Race[],
): readonly Race[] => {
  const best: Record<string, Race> = {};
  for (const race of races) best[race.runner] ??= race;
  return Object.values(best).toSorted();
};
