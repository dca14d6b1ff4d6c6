export const clamp =
  (lowest: number) =>
  (highest: number) =>
  (level: number): number =>
    Math.min(highest, Math.max(lowest, level));

export const safeVolumes = (levels: readonly number[]): number[] =>
  levels.map(clamp(0)(10));
