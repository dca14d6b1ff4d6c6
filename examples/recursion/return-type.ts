import { home, sum, type Entry } from './entries.ts';

// #region inferred
// @ts-expect-error TS7023
const countFiles = (entry: Entry) =>
  entry.kind === 'file' ? 1 : sum(entry.children.map(countFiles));
// #endregion

countFiles(home); // => 3
