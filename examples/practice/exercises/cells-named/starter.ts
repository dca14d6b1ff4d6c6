export type Formula =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'cell'; readonly name: string }
  | {
      readonly kind: 'operation';
      readonly sides: readonly [Formula, Formula];
    };

export const cellsNamed = (formula: Formula): readonly string[] => {
  return [];
};
