import { err, ok, type Result } from '../../../toolkit/result.ts';

type Copy = { readonly title: string; readonly dueDay?: number };
type Refusal = 'unknown-title' | 'already-out';

export const checkOut = (
  copy: Copy | undefined,
  today: number,
): Result<Copy, Refusal> => {
  if (!copy) return err('unknown-title');
  if (copy.dueDay) return err('already-out');
  return ok({ ...copy, dueDay: today + 21 });
};
