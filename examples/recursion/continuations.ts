import { storedBytes } from './overflow.ts';
import { draft, historyOf, type Version } from './versions.ts';

// #region first
const kilobytesThen = <R>(bytes: number, next: (size: number) => R) =>
  next(bytes / 1000);

kilobytesThen(2500, (size) => `${size} kB`); // => '2.5 kB'
kilobytesThen(2500, (size) => size); // => 2.5
// #endregion

// #region passing
export const bytesThen = <R>(
  version: Version | null,
  next: (bytes: number) => R,
): R => {
  if (version === null) return next(0);
  return bytesThen(version.previous, (older) =>
    next(version.bytes + older),
  );
};

bytesThen(draft, (total) => total); // => 60
// #endregion

storedBytes(draft); // => 60

// #region overflow
bytesThen(historyOf(100_000), (total) => total);
// throws RangeError (on V8)
// #endregion
