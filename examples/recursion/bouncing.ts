import { storedBytes } from './overflow.ts';
import { historyOf, type Version } from './versions.ts';
// #region toolkit
import { bounce, done, trampoline } from '../toolkit/trampoline.ts';
import type { Bounce } from '../toolkit/trampoline.ts';

const step = (
  version: Version | null,
  total: number,
): Bounce<number> =>
  version === null
    ? done(total)
    : bounce(() => step(version.previous, total + version.bytes));

const bouncedBytes = trampoline((latest: Version | null) =>
  step(latest, 0),
);

bouncedBytes(historyOf(6)); // => 60
bouncedBytes(historyOf(100_000)); // => 1_000_000
// #endregion

storedBytes(historyOf(6)); // => 60
