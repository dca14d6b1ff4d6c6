import { err, ok, type Result } from '../../../toolkit/result.ts';

type Copy = { readonly title: string; readonly dueDay?: number };
type Refusal = 'unknown-title' | 'already-out';

export const checkOut = (copy: Copy | undefined, today: number) => {
  if (copy) {
    if (copy.dueDay === undefined) {
      return { ...copy, dueDay: today + 21 };
    } else {
      throw new Error('already-out');
    }
  } else {
    throw new Error('unknown-title');
  }
};
