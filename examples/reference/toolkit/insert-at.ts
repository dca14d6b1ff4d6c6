import { insertAt } from '../../toolkit/insert-at.ts';

// #region use
const columns = ['To do', 'Done'];

insertAt(columns, 1, 'Doing'); // => ['To do', 'Doing', 'Done']
columns; // => ['To do', 'Done']
// #endregion

// #region edges
insertAt<string>([], 0, 'first'); // => ['first']
insertAt([[1]], 1, [2, 3]); // => [[1], [2, 3]]
insertAt(['a', 'b'], -1, 'c');
// throws RangeError: insertAt needs an index from 0 to 2, not -1
// #endregion
