import {
  file,
  folder,
  home,
  totalBytes,
  type Entry,
} from './entries.ts';

// #region tree
type Next = (bytes: number) => number;

const measure = (entry: Entry, next: Next): number => {
  if (entry.kind === 'file') return next(entry.bytes);
  const measureFrom = (index: number, total: number): number => {
    const child = entry.children[index];
    if (child === undefined) return next(total);
    return measure(child, (bytes) =>
      measureFrom(index + 1, total + bytes),
    );
  };
  return measureFrom(0, 0);
};

measure(home, (total) => total); // => 820
// #endregion

// #region wide
const logs = folder(
  'logs',
  Array.from({ length: 100_000 }, (_, day) => file(`${day}.log`, 10)),
);

totalBytes(logs); // => 1_000_000
measure(logs, (total) => total); // throws RangeError (on V8)
// #endregion
