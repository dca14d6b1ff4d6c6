import { memoize } from '../../../toolkit/memoize.ts';

export const rememberLast = <Input, Result>(
  work: (input: Input) => Result,
) => memoize(work);
