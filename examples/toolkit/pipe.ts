import type { Last, Step, Steps } from './step.ts';

// A signature for each length lets inline steps infer their parameter.
// prettier-ignore
type Pipe = {
  <A>(value: A): A;
  <A, B>(value: A, b: Step<A, B>): B;
  <A, B, C>(value: A, b: Step<A, B>, c: Step<B, C>): C;
  <A, B, C, D>(value: A, b: Step<A, B>, c: Step<B, C>,
    d: Step<C, D>): D;
  <A, B, C, D, E>(value: A, b: Step<A, B>, c: Step<B, C>,
    d: Step<C, D>, e: Step<D, E>): E;
  <A, B, C, D, E, F>(value: A, b: Step<A, B>, c: Step<B, C>,
    d: Step<C, D>, e: Step<D, E>, f: Step<E, F>): F;
  <A, B, C, D, E, F, G>(value: A, b: Step<A, B>, c: Step<B, C>,
    d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>): G;
  <A, B, C, D, E, F, G, H>(value: A, b: Step<A, B>, c: Step<B, C>,
    d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>,
    h: Step<G, H>): H;
  <A, B, C, D, E, F, G, H, I, More extends unknown[]>(value: A,
    b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>,
    f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>,
    ...more: Steps<I, More>): Last<[I, ...More]>;
};

/** Passes a value through steps, from left to right. */
export const pipe = ((
  value: unknown,
  ...steps: Step<unknown, unknown>[]
) => {
  let result = value;
  for (const step of steps) result = step(result);
  return result;
}) as Pipe;
