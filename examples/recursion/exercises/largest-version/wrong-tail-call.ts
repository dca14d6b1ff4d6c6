import type { Version } from '../../versions.ts';

const look = (version: Version | null, largest: number): number =>
  version === null
    ? largest
    : look(version.previous, Math.max(largest, version.bytes));

export const largestVersion = (latest: Version | null): number =>
  look(latest, 0);
