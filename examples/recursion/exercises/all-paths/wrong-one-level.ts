import type { Entry } from '../../entries.ts';

export const allPaths = (entry: Entry): string[] =>
  entry.kind === 'file'
    ? [entry.name]
    : entry.children.map((child) => `${entry.name}/${child.name}`);
