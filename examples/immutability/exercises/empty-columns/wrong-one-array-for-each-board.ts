type Column = { name: string; cards: string[] };

export const emptyColumns = (names: readonly string[]): Column[] => {
  const blank: Column = { name: '', cards: [] };
  return names.map((name) => ({ ...blank, name }));
};
