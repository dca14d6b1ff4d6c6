// A tree with one level for each argument, so that no key is built.
type Memo<R> = {
  next?: Map<unknown, Memo<R>>;
  known?: true;
  result?: R;
};

// A Map takes -0 for 0, but a function can tell them apart.
const minusZero = Symbol('-0');

const branch = <R>(memo: Memo<R>, arg: unknown): Memo<R> => {
  const key = Object.is(arg, -0) ? minusZero : arg;
  memo.next ??= new Map();
  let found = memo.next.get(key);
  if (found === undefined) {
    found = {};
    memo.next.set(key, found);
  }
  return found;
};

/** Makes a function that remembers its result for each argument list. */
export const memoize = <Args extends unknown[], R>(
  fn: (...args: Args) => R,
): ((...args: Args) => R) => {
  const root: Memo<R> = {};
  return (...args) => {
    let memo = root;
    for (let index = 0; index < args.length; index += 1) {
      memo = branch(memo, args[index]);
    }
    if (!memo.known) {
      memo.result = fn(...args);
      memo.known = true;
    }
    return memo.result as R; // Set whenever known is.
  };
};
