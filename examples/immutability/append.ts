// #region concat
const addLast = <T>(items: readonly T[], item: T) => items.concat(item);

addLast(['bug'], 'urgent'); // => ['bug', 'urgent']

const rows = [['Write copy', 'Ines']];
const row = ['Fix login', 'Tom'];

addLast(rows, row); // => [['Write copy', 'Ines'], 'Fix login', 'Tom']
[...rows, row]; // => [['Write copy', 'Ines'], ['Fix login', 'Tom']]
// #endregion
