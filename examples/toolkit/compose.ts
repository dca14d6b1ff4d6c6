import type { Last, Step } from './step.ts';

type Fn<Args extends unknown[], R> = (...args: Args) => R;
type AnyFn = Fn<never[], unknown>;

// A step that accepts what the function on its right gives.
type After<Right> =
  Right extends Fn<never[], infer Out> ? Step<Out, unknown> : unknown;

type Leftwards<Fns extends unknown[]> = {
  [K in keyof Fns]: Fns[K] &
    After<
      [...Fns, unknown] extends [unknown, ...infer Rest]
        ? Rest[K & keyof Rest]
        : never
    >;
};

// prettier-ignore
type Compose = {
  // Up to five steps are inferred together. More are checked in pairs.
  <A extends unknown[], B>(b: Fn<A, B>): Fn<A, B>;
  <A extends unknown[], B, C>(c: Step<B, C>, b: Fn<A, B>): Fn<A, C>;
  <A extends unknown[], B, C, D>(d: Step<C, D>, c: Step<B, C>,
    b: Fn<A, B>): Fn<A, D>;
  <A extends unknown[], B, C, D, E>(e: Step<D, E>, d: Step<C, D>,
    c: Step<B, C>, b: Fn<A, B>): Fn<A, E>;
  <A extends unknown[], B, C, D, E, F>(f: Step<E, F>, e: Step<D, E>,
    d: Step<C, D>, c: Step<B, C>, b: Fn<A, B>): Fn<A, F>;
  <B extends AnyFn, C, D, E, F, G, More extends AnyFn[]>(
    g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>,
    c: Step<ReturnType<B>, C>, b: B & After<More[0]>,
    ...more: Leftwards<More>
  ): Last<[B, ...More]> extends Fn<infer A, unknown> ? Fn<A, G> : never;
};

/** Joins steps into one function that runs them from right to left. */
export const compose = ((...steps: Fn<unknown[], unknown>[]) =>
  (...args: unknown[]) =>
    steps.reduceRight(
      (inputs, step) => [step(...inputs)],
      args,
    )[0]) as Compose;
