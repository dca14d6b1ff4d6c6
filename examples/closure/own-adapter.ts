// #region by-hand
const firstOnly =
  <First, Result>(fn: (first: First) => Result) =>
  (first: First): Result =>
    fn(first);

const padded = (track: number, width = 2): string =>
  String(track).padStart(width, '0');

[7, 8, 9].map(padded); // => ['7', '8', '09']
[7, 8, 9].map(firstOnly(padded)); // => ['07', '08', '09']
// #endregion
