type Race = { readonly runner: string; readonly seconds: number };

export const personalBests = (
  races: readonly Race[],
): readonly Race[] => {
  const sorted = races.toSorted((a, b) => a.seconds - b.seconds);
  return [
    ...new Map(sorted.map((race) => [race.runner, race])).values(),
  ];
};
