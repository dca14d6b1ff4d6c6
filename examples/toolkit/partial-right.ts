type Endings<Args extends unknown[]> = Args extends [
  unknown,
  ...infer Rest,
]
  ? Args | Endings<Rest>
  : Args;

type Before<
  Args extends unknown[],
  Ending extends unknown[],
> = Args extends [...infer Start, ...{ [K in keyof Ending]: unknown }]
  ? Start
  : Args;

/** Fixes a function's last arguments, and waits for the first. */
export const partialRight =
  <Args extends unknown[], Preset extends Endings<Required<Args>>, R>(
    fn: (...args: Args) => R,
    ...preset: Preset
  ) =>
  (...start: Before<Required<Args>, Preset>): R =>
    // The compiler cannot see that the two parts make up the whole.
    fn(...([...start, ...preset] as unknown[] as Args));
