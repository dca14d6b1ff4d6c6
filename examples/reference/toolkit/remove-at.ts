import { removeAt } from '../../toolkit/remove-at.ts';

// #region use
const tasks = ['plan', 'build', 'ship'];

removeAt(tasks, 1); // => ['plan', 'ship']
tasks; // => ['plan', 'build', 'ship']
// #endregion

// #region edges
const stages = ['plan', 'build', 'ship'];
const missing = stages.indexOf('test'); // => -1

removeAt(stages, missing); // => ['plan', 'build', 'ship']
stages.toSpliced(missing, 1); // => ['plan', 'build']
removeAt(stages, NaN);
// throws RangeError: removeAt needs a whole index, not NaN
// #endregion
