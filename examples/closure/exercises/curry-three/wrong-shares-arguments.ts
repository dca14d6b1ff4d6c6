export const curryThree = <A, B, C, Result>(
  fn: (first: A, second: B, third: C) => Result,
) => {
  return (first: A) => {
    let saved: B;
    const finish = (third: C) => fn(first, saved, third);
    return (second: B) => {
      saved = second;
      return finish;
    };
  };
};
