import type { Entry } from '../../entries.ts';

export const allPaths = (entry: Entry): string[] => {
  return [entry.name];
};
