// #region shared
const items: string[] = [];
const addItem = (name: string): number => items.push(name);

const startsEmpty = (): boolean => items.length === 0;
const countsFirstItem = (): boolean => addItem('Tea') === 1;

startsEmpty(); // => true
countsFirstItem(); // => true

// The same two tests, run again in the same process.
startsEmpty(); // => false
countsFirstItem(); // => false
// #endregion
