type Hold = { readonly member: string; readonly day: number };

export const placeHold = (
  holds: Hold[],
  member: string,
  day: number,
) => {
  holds.push({ member, day });
  holds.sort((a, b) => a.day - b.day);
  return holds;
};
