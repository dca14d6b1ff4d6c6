import type { Transducer } from '../../../toolkit/transduce.ts';

export const dropping =
  <T>(count: number): Transducer<T, T> =>
  (next) => {
    let seen = 0;
    return {
      step: (total, item) => {
        seen += 1;
        return seen > count ? next.step(total, item) : total;
      },
      isDone: next.isDone,
    };
  };
