// #region odd
const weeks = [-3, -2, -1, 0, 1, 2, 3];

weeks.filter((week) => week % 2 === 1); // => [1, 3]
-3 % 2; // => -1

weeks.filter((week) => week % 2 !== 0); // => [-3, -1, 1, 3]
// #endregion
