// #region twins
const card = { title: 'Fix login', blockedBy: 3 };
const { blockedBy, ...unblocked } = card;
unblocked; // => { title: 'Fix login' }

const owners: ReadonlyMap<number, string> = new Map([[1, 'Ines']]);
new Map(owners).set(1, 'Tom'); // => new Map([[1, 'Tom']])
owners.get(1); // => 'Ines'

const watchers: ReadonlySet<string> = new Set(['Ines']);
new Set(watchers).add('Tom'); // => new Set(['Ines', 'Tom'])
watchers.size; // => 1
// #endregion
