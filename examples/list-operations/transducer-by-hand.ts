// #region hand
type Reducer<Total, Item> = (total: Total, item: Item) => Total;

const onlyLate =
  <Total>(next: Reducer<Total, number>): Reducer<Total, number> =>
  (total, delay) =>
    delay >= 5 ? next(total, delay) : total;

const add = (sum: number, delay: number) => sum + delay;
const write = (text: string, delay: number) => `${text}[${delay}]`;

[0, 20, 5, 4].reduce(onlyLate(add), 0); // => 25
[0, 20, 5, 4].reduce(onlyLate(write), ''); // => '[20][5]'
// #endregion
