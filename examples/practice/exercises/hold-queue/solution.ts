type Hold = { readonly member: string; readonly day: number };

export const placeHold = (
  holds: readonly Hold[],
  hold: Hold,
): readonly Hold[] =>
  [...holds, hold].toSorted((a, b) => a.day - b.day);
