import {
  file,
  folder,
  sum,
  totalBytes,
  type Entry,
} from './entries.ts';

// #region cycle
const contents = [file('notes.txt', 20)];
const project = folder('project', contents);
contents.push(folder('backup', [project]));

totalBytes(project); // throws RangeError
// #endregion

// #region guarded
/** @pure */
const bytesOnDisk = (root: Entry): number => {
  const seen = new Set<Entry>();
  const visit = (entry: Entry): number => {
    if (seen.has(entry)) return 0;
    seen.add(entry);
    if (entry.kind === 'file') return entry.bytes;
    return sum(entry.children.map(visit));
  };
  return visit(root);
};

bytesOnDisk(project); // => 20
// #endregion
