import { home, type Entry } from './entries.ts';

// #region search
const search = <R>(
  [entry, ...others]: readonly Entry[],
  found: (name: string, resume: () => R) => R,
  finished: () => R,
): R => {
  if (entry === undefined) return finished();
  const resume = () => search(others, found, finished);
  if (entry.kind === 'file') return found(entry.name, resume);
  return search(entry.children, found, resume);
};

const firstEndingIn = (ending: string) =>
  search<string>(
    [home],
    (name, resume) => (name.endsWith(ending) ? name : resume()),
    () => 'no such file',
  );

firstEndingIn('.jpg'); // => 'beach.jpg'
firstEndingIn('.txt'); // => 'notes.txt'
firstEndingIn('.pdf'); // => 'no such file'
// #endregion
