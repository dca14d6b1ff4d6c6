type Line = { readonly name: string; readonly cents: number };

export const cheapestFirst = (lines: Line[]): Line[] =>
  lines.sort((a, b) => a.cents - b.cents);
