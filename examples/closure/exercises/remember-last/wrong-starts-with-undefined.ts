export const rememberLast = <Input, Result>(
  work: (input: Input) => Result,
) => {
  let lastInput: Input | undefined;
  let lastResult: Result;
  return (input: Input): Result => {
    if (!Object.is(input, lastInput)) {
      lastResult = work(input);
      lastInput = input;
    }
    return lastResult;
  };
};
