import { draft, historyOf, type Version } from './versions.ts';

// #region overflow
// #region plain
export const storedBytes = (version: Version | null): number =>
  version === null ? 0 : version.bytes + storedBytes(version.previous);

storedBytes(draft); // => 60
// #endregion
storedBytes(historyOf(1_000)); // => 10_000
storedBytes(historyOf(100_000));
// throws RangeError: Maximum call stack size exceeded
// #endregion
