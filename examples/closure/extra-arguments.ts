// #region parse
const trackNumbers = ['1', '2', '3'];

trackNumbers.map(parseInt); // => [1, NaN, NaN]
// #endregion

// #region spy
trackNumbers.map((...args) => args);
// => [
//   ['1', 0, ['1', '2', '3']],
//   ['2', 1, ['1', '2', '3']],
//   ['3', 2, ['1', '2', '3']],
// ]

parseInt('1', 0); // => 1
parseInt('2', 1); // => NaN
parseInt('3', 2); // => NaN
// #endregion
