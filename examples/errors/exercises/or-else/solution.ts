import type { Result } from '../../../toolkit/result.ts';

export const orElse = <T, E, Other, NextError>(
  result: Result<T, E>,
  recover: (error: E) => Result<Other, NextError>,
): Result<T | Other, NextError> =>
  result.ok ? result : recover(result.error);
