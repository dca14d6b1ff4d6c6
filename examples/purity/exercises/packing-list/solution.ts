type Line = { readonly name: string; readonly quantity: number };

export const packingList = (lines: readonly Line[]): string[] =>
  lines.map((line) => `${line.quantity} x ${line.name}`);
