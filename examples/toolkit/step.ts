/** One step of a pipeline: a function of one argument. */
export type Step<In, Out> = (input: In) => Out;

/** Any number of steps, each taking what the one before it gives. */
export type Steps<In, Outs extends unknown[]> = {
  [K in keyof Outs]: Step<
    [In, ...Outs][K & keyof [In, ...Outs]],
    Outs[K]
  >;
};

/** The last type of a list. */
export type Last<List> = List extends [...unknown[], infer T]
  ? T
  : unknown;
