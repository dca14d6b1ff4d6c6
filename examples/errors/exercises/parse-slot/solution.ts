import {
  andThen,
  collectResults,
  err,
  ok,
  type Result,
} from '../../../toolkit/result.ts';

type Slot = { readonly from: number; readonly until: number };

const parseHour = (
  input: unknown,
  field: string,
): Result<number, string> =>
  typeof input === 'number' &&
  Number.isInteger(input) &&
  input >= 8 &&
  input <= 20
    ? ok(input)
    : err(field);

export const parseSlot = (
  rawFrom: unknown,
  rawUntil: unknown,
): Result<Slot, string[]> =>
  andThen(
    collectResults([
      parseHour(rawFrom, 'from'),
      parseHour(rawUntil, 'until'),
    ]),
    ([from, until]) =>
      from < until ? ok({ from, until }) : err(['order']),
  );
