/** What a trampolined step returns: its answer, or the next step. */
export type Bounce<T> =
  | { readonly done: true; readonly value: T }
  | { readonly done: false; readonly next: () => Bounce<T> };

/** Ends a trampolined recursion with its answer. */
export const done = <T>(value: T): Bounce<T> => ({ done: true, value });

/** Asks the trampoline to make a call once this one has returned. */
export const bounce = <T>(next: () => Bounce<T>): Bounce<T> => ({
  done: false,
  next,
});

/** Makes a function that runs recursive steps in a loop, on a flat stack. */
export const trampoline =
  <Args extends unknown[], T>(start: (...args: Args) => Bounce<T>) =>
  (...args: Args): T => {
    let step = start(...args);
    while (step.done !== true) step = step.next();
    return step.value;
  };
