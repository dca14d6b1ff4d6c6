import { ok, type Result } from '../../../toolkit/result.ts';

export const refund = (
  paid: number,
  hoursToGo: number,
): Result<number, 'started'> => {
  if (hoursToGo <= 0) return ok(0);
  return ok(hoursToGo >= 24 ? paid : paid / 2);
};
