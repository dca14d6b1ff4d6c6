export const rememberLast = <Input, Result>(
  work: (input: Input) => Result,
): ((input: Input) => Result) => {
  return (input) => work(input);
};
