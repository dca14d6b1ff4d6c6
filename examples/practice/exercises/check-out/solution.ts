import { err, ok, type Result } from '../../../toolkit/result.ts';

type Copy = { readonly title: string; readonly dueDay?: number };
type Refusal = 'unknown-title' | 'already-out';

const LOAN_DAYS = 21;

export const checkOut = (
  copy: Copy | undefined,
  today: number,
): Result<Copy, Refusal> => {
  if (!copy) return err('unknown-title');
  if (copy.dueDay !== undefined) return err('already-out');
  return ok({ ...copy, dueDay: today + LOAN_DAYS });
};
