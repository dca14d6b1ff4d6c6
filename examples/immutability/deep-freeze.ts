// #region deep
import { deepFreeze } from '../toolkit/deep-freeze.ts';

const labels = ['new'];
const template = deepFreeze({ title: 'Untitled', labels });

template.labels === labels; // => true

labels.push('urgent');
// throws TypeError: Cannot add property 1, object is not extensible
// #endregion
