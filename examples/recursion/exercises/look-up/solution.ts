import type { Entry } from '../../entries.ts';

export const lookUp = <R>(
  entry: Entry,
  path: readonly string[],
  found: (entry: Entry) => R,
  missing: (name: string) => R,
): R => {
  const [name, ...rest] = path;
  if (name === undefined) return found(entry);
  if (entry.kind === 'file') return missing(name);
  const child = entry.children.find((each) => each.name === name);
  if (child === undefined) return missing(name);
  return lookUp(child, rest, found, missing);
};
