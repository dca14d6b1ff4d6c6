import type { Result } from '../../../toolkit/result.ts';

export const orElse = <T, E, Other, NextError>(
  result: Result<T, E>,
  recover: (error: E) => Result<Other, NextError>,
): Result<T | Other, E> => {
  if (result.ok) return result;
  const second = recover(result.error);
  return second.ok ? second : result;
};
