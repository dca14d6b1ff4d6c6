import type { Entry } from '../../entries.ts';

const isWorthKeeping = (entry: Entry): boolean =>
  entry.kind === 'file' || entry.children.length > 0;

export const prune = (entry: Entry): Entry => {
  if (entry.kind === 'file') return entry;
  const children = entry.children.filter(isWorthKeeping).map(prune);
  return { ...entry, children };
};
