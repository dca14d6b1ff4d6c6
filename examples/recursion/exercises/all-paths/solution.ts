import type { Entry } from '../../entries.ts';

export const allPaths = (entry: Entry): string[] => {
  if (entry.kind === 'file') return [entry.name];
  const below = entry.children.map(allPaths).flat();
  return below.map((path) => `${entry.name}/${path}`);
};
