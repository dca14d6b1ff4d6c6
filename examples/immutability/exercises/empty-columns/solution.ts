type Column = { name: string; cards: string[] };

export const emptyColumns = (names: readonly string[]): Column[] =>
  names.map((name) => ({ name, cards: [] }));
