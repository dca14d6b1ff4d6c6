// #region missing
import lodash from 'lodash';
import * as R from 'ramda';

['curry' in R, 'trampoline' in R]; // => [true, false]
['curry' in lodash, 'trampoline' in lodash]; // => [true, false]
// #endregion
