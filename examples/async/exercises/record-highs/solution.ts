type Observable<T> = (listener: (value: T) => void) => () => void;

export const recordHighs =
  (source: Observable<number>): Observable<number> =>
  (listener) => {
    let highest = -Infinity;
    return source((celsius) => {
      if (celsius <= highest) return;
      highest = celsius;
      listener(celsius);
    });
  };
