type Hold = { readonly member: string; readonly day: number };

export const placeHold = (
  holds: Hold[],
  hold: Hold,
): readonly Hold[] => {
  holds.push(hold);
  return holds.toSorted((a, b) => a.day - b.day);
};
