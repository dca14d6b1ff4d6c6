import { uniqueBy } from '../../../toolkit/unique-by.ts';

type Train = { readonly to: string; readonly due: number };

export const firstToEach = (trains: readonly Train[]): Train[] =>
  uniqueBy(
    (trains as Train[]).sort((a, b) => a.due - b.due),
    (train) => train.to,
  );
