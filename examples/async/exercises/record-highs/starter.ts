type Observable<T> = (listener: (value: T) => void) => () => void;

export const recordHighs = (
  source: Observable<number>,
): Observable<number> => {
  let highest = -Infinity;
  return (listener) => {
    source((celsius) => {
      if (celsius <= highest) return;
      highest = celsius;
      listener(celsius);
    });
    return () => {};
  };
};
