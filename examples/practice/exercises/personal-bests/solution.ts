type Race = { readonly runner: string; readonly seconds: number };

export const personalBests = (
  races: readonly Race[],
): readonly Race[] => {
  const fastestFirst = races.toSorted((a, b) => a.seconds - b.seconds);
  const byRunner = Map.groupBy(fastestFirst, (race) => race.runner);
  return [...byRunner.values()].flatMap((own) => own.slice(0, 1));
};
