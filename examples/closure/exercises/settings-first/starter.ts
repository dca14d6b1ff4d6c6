export const clamp =
  (level: number) =>
  (lowest: number) =>
  (highest: number): number =>
    Math.min(highest, Math.max(lowest, level));

export const safeVolumes = (levels: readonly number[]): number[] =>
  levels.map(clamp(0)(10));
