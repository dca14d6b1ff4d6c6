// #region sum
const sumTo = (last: number, next: (sum: number) => number): number =>
  last === 0 ? next(0) : sumTo(last - 1, (sum) => next(sum + last));

sumTo(100, (sum) => sum); // => 5050
sumTo(100_000, (sum) => sum); // throws RangeError (on V8)
// #endregion
