// #region data
/** What was typed into each cell, by the cell's name. */
export type Sheet = Readonly<Record<string, string>>;

export const COLUMNS: readonly string[] = ['A', 'B', 'C'];
export const CELL_NAMES: readonly string[] = [1, 2, 3, 4].flatMap(
  (row) => COLUMNS.map((column) => `${column}${row}`),
);

// prettier-ignore
export const PICNIC: Sheet = {
  A1: 'Guests',    B1: '6',
  A2: 'One pie',   B2: '3.5', C2: '=B1*B2',
  A3: 'Plus cake', B3: '15',  C3: '=C2+B3',
  A4: 'Per head',             C4: '=C3/B1',
};

CELL_NAMES.slice(0, 4); // => ['A1', 'B1', 'C1', 'A2']
// #endregion
