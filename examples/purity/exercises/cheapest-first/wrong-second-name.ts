type Line = { readonly name: string; readonly cents: number };

export const cheapestFirst = (lines: readonly Line[]): Line[] => {
  const copy = lines as Line[];
  return copy.sort((a, b) => a.cents - b.cents);
};
