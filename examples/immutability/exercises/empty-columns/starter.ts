type Column = { name: string; cards: string[] };

const BLANK: Column = { name: '', cards: [] };

export const emptyColumns = (names: readonly string[]): Column[] =>
  names.map((name) => ({ ...BLANK, name }));
