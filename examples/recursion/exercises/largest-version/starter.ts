import type { Version } from '../../versions.ts';

export const largestVersion = (version: Version | null): number => {
  if (version === null) return 0;
  return Math.max(version.bytes, largestVersion(version.previous));
};
