type Reversed<Args extends unknown[]> = Args extends [
  infer First,
  ...infer Rest,
]
  ? [...Reversed<Rest>, First]
  : Args;

/** Makes a function that takes all its arguments in reverse order. */
export const reverseArgs =
  <Args extends unknown[], R>(fn: (...args: Args) => R) =>
  (...args: Reversed<Required<Args>>): R =>
    // The compiler does not know that reversing twice restores a tuple.
    fn(...([...args].reverse() as Args));
