import { uniqueBy } from '../../../toolkit/unique-by.ts';

type Train = { readonly to: string; readonly due: number };

export const firstToEach = (trains: readonly Train[]): Train[] =>
  uniqueBy(trains, (train) => train.to).toSorted(
    (a, b) => a.due - b.due,
  );
