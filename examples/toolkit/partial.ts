/** Fixes a function's first arguments, and waits for the rest. */
export const partial =
  <Preset extends unknown[], Rest extends unknown[], R>(
    fn: (...args: [...Preset, ...Rest]) => R,
    ...preset: Preset
  ) =>
  (...rest: Rest): R =>
    fn(...preset, ...rest);
