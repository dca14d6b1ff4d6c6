export type Formula =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'cell'; readonly name: string }
  | {
      readonly kind: 'operation';
      readonly sides: readonly [Formula, Formula];
    };

export const cellsNamed = (formula: Formula): readonly string[] => {
  if (formula.kind === 'number') return [];
  if (formula.kind === 'cell') return [formula.name];
  return [...new Set(formula.sides.flatMap(cellsNamed))];
};
