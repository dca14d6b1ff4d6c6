import type { Entry } from '../../entries.ts';

export const lookUp = <R>(
  entry: Entry,
  path: readonly string[],
  found: (entry: Entry) => R,
  missing: (name: string) => R,
): R => {
  return found(entry);
};
