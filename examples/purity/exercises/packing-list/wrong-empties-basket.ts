type Line = { readonly name: string; readonly quantity: number };

export const packingList = (lines: Line[]): string[] =>
  lines.splice(0).map((line) => `${line.quantity} x ${line.name}`);
