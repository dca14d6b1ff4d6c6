type Curried<Args, R> = Args extends [infer First, ...infer Rest]
  ? (arg: First) => Curried<Rest, R>
  : R;

type Take<
  Args extends unknown[],
  N,
  Got extends unknown[] = [],
> = Got['length'] extends N
  ? Got
  : Take<Args, N, [...Got, Args[Got['length']]]>;

// With an optional or rest parameter, fn.length and the type disagree.
type NeedsArity = 'an optional or rest parameter needs an arity';
type FixedLength<Args extends unknown[]> = number extends Args['length']
  ? NeedsArity
  : Args['length'] extends Required<Args>['length']
    ? unknown
    : NeedsArity;

/** Makes a function that takes its arguments one call at a time. */
export function curry<F extends (...args: never[]) => unknown>(
  fn: F & FixedLength<Parameters<F>>,
): Curried<Parameters<F>, ReturnType<F>>;
export function curry<
  F extends (...args: never[]) => unknown,
  N extends 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8,
>(
  fn: F,
  arity: Take<Parameters<F>, N> extends Parameters<F> ? N : never,
): Curried<Take<Parameters<F>, N>, ReturnType<F>>;
export function curry(
  fn: (...args: unknown[]) => unknown,
  arity: number = fn.length,
): unknown {
  if (!Number.isInteger(arity) || arity < 1) {
    throw new RangeError(
      `curry needs an arity from 1 up, not ${arity}`,
    );
  }
  const collect = (earlier: readonly unknown[]) => (arg: unknown) =>
    earlier.length + 1 === arity
      ? fn(...earlier, arg)
      : collect([...earlier, arg]);
  return collect([]);
}
