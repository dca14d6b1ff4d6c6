import { err, ok, type Result } from '../../../toolkit/result.ts';

type Slot = { readonly from: number; readonly until: number };

const isHour = (input: unknown): input is number =>
  typeof input === 'number' &&
  Number.isInteger(input) &&
  input >= 8 &&
  input <= 20;

export const parseSlot = (
  from: unknown,
  until: unknown,
): Result<Slot, string[]> => {
  if (!isHour(from)) return err(['from']);
  if (!isHour(until)) return err(['until']);
  return from < until ? ok({ from, until }) : err(['order']);
};
