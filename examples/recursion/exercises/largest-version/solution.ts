import type { Version } from '../../versions.ts';

export const largestVersion = (latest: Version | null): number => {
  let version = latest;
  let largest = 0;
  while (version !== null) {
    largest = Math.max(largest, version.bytes);
    version = version.previous;
  }
  return largest;
};
