type Step<In, Out> = (input: In) => Out;

export const composeThree =
  <T>(third: Step<T, T>, second: Step<T, T>, first: Step<T, T>) =>
  (value: T): T =>
    third(second(first(value)));
