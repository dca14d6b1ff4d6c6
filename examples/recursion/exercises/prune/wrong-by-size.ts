import { totalBytes, type Entry } from '../../entries.ts';

export const prune = (entry: Entry): Entry => {
  if (entry.kind === 'file') return entry;
  const children = entry.children
    .filter((child) => totalBytes(child) > 0)
    .map(prune);
  return { ...entry, children };
};
