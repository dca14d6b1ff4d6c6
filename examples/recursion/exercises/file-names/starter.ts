import type { Entry } from '../../entries.ts';

export const fileNames = (entry: Entry): string[] =>
  entry.kind === 'file'
    ? [entry.name]
    : entry.children.map(fileNames).flat();
