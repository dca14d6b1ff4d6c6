import type { Transducer } from '../../../toolkit/transduce.ts';

export const dropping =
  <T>(count: number): Transducer<T, T> =>
  (next) => ({
    step: (total, item) => next.step(total, item),
    isDone: next.isDone,
  });
