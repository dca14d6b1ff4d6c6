// #region loops
const shared: (() => number)[] = [];
// eslint-disable-next-line no-var -- var is the mistake on show
for (var row = 0; row < 3; row += 1) shared.push(() => row);

shared.map((click) => click()); // => [3, 3, 3]

const separate: (() => number)[] = [];
for (let row = 0; row < 3; row += 1) separate.push(() => row);

separate.map((click) => click()); // => [0, 1, 2]
// #endregion
