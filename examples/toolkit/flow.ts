import type { Last, Step, Steps } from './step.ts';

type Fn<Args extends unknown[], R> = (...args: Args) => R;

// A signature for each length lets inline steps infer their parameter.
// prettier-ignore
type Flow = {
  <A extends unknown[], B>(b: Fn<A, B>): Fn<A, B>;
  <A extends unknown[], B, C>(b: Fn<A, B>, c: Step<B, C>): Fn<A, C>;
  <A extends unknown[], B, C, D>(b: Fn<A, B>, c: Step<B, C>,
    d: Step<C, D>): Fn<A, D>;
  <A extends unknown[], B, C, D, E>(b: Fn<A, B>, c: Step<B, C>,
    d: Step<C, D>, e: Step<D, E>): Fn<A, E>;
  <A extends unknown[], B, C, D, E, F>(b: Fn<A, B>, c: Step<B, C>,
    d: Step<C, D>, e: Step<D, E>, f: Step<E, F>): Fn<A, F>;
  <A extends unknown[], B, C, D, E, F, G>(b: Fn<A, B>, c: Step<B, C>,
    d: Step<C, D>, e: Step<D, E>, f: Step<E, F>,
    g: Step<F, G>): Fn<A, G>;
  <A extends unknown[], B, C, D, E, F, G, H>(b: Fn<A, B>,
    c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>,
    g: Step<F, G>, h: Step<G, H>): Fn<A, H>;
  <A extends unknown[], B, C, D, E, F, G, H, I, More extends unknown[]>(
    b: Fn<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>,
    f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    ...more: Steps<I, More>): Fn<A, Last<[I, ...More]>>;
};

/** Joins steps into one function that runs them from left to right. */
export const flow = ((
    first: Fn<unknown[], unknown>,
    ...steps: Step<unknown, unknown>[]
  ) =>
  (...args: unknown[]) =>
    steps.reduce(
      (result, step) => step(result),
      first(...args),
    )) as Flow;
