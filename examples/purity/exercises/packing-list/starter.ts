type Line = { readonly name: string; readonly quantity: number };

export const packingList = (lines: readonly Line[]): void => {
  for (const line of lines) {
    console.log(`${line.quantity} x ${line.name}`);
  }
};
