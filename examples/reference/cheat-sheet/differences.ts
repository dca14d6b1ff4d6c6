// #region results
const stack = ['a', 'b', 'c'];

stack.toSpliced(0, 1); // => ['b', 'c']
stack.splice(0, 1); // => ['a']
// #endregion

// #region indexes
const items = ['a', 'b', 'c'];
const missing = items.indexOf('z'); // => -1

items.with(missing, 'x'); // => ['a', 'b', 'x']
items.toSpliced(missing, 1); // => ['a', 'b']
items.with(3, 'x'); // throws RangeError
// #endregion
