import { bounce, done, trampoline } from '../toolkit/trampoline.ts';
import { historyOf, type Version } from './versions.ts';

// #region nested
const countVersions: (version: Version | null) => number = trampoline(
  (version) =>
    version === null
      ? done(0)
      : bounce(() => done(1 + countVersions(version.previous))),
);

countVersions(historyOf(3)); // => 3
countVersions(historyOf(100_000)); // throws RangeError
// #endregion
