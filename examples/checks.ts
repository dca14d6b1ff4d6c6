// The words in which an exercise states its checks.

type ErrorClass = new (...args: never[]) => Error;

export type Check = {
  readonly name: string;
  readonly run: () => unknown;
  readonly call?: {
    readonly name: string;
    readonly args: readonly unknown[];
  };
  readonly outcome:
    { readonly value: unknown } | { readonly error: ErrorClass };
};

/** The call gives this value and leaves its arguments alone. */
export const returns = <Args extends readonly unknown[], Output>(
  name: string,
  fn: (...args: Args) => Output,
  args: NoInfer<Args>,
  value: NoInfer<Awaited<Output>>,
): Check => ({
  name,
  run: () => fn(...args),
  call: { name: fn.name, args },
  outcome: { value },
});

/** The steps give this value. */
export const scenario = (
  name: string,
  run: () => unknown,
  value: unknown,
): Check => ({ name, run, outcome: { value } });

/** The steps throw, or reject with, an error of this class. */
export const throws = (
  name: string,
  run: () => unknown,
  error: ErrorClass,
): Check => ({ name, run, outcome: { error } });
