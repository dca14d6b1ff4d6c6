import { err, ok, type Result } from '../../../toolkit/result.ts';

export const refund = (paid: number, hoursToGo: number): number => {
  if (hoursToGo <= 0) throw new Error('The booking has started');
  return hoursToGo >= 24 ? paid : paid / 2;
};
