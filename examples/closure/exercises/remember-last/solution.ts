export const rememberLast = <Input, Result>(
  work: (input: Input) => Result,
): ((input: Input) => Result) => {
  let last: { input: Input; result: Result } | undefined;
  return (input) => {
    if (last === undefined || !Object.is(last.input, input)) {
      last = { input, result: work(input) };
    }
    return last.result;
  };
};
