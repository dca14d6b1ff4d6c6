import { newObjects } from './objects-in.ts';

// #region list
import { List } from 'immutable';

const titles = List(Array.from({ length: 10_000 }, () => 'Untitled'));
const renamed = titles.set(5000, 'Ship');

renamed.get(5000); // => 'Ship'
titles.get(5000); // => 'Untitled'

newObjects(titles, renamed)
  .filter((item) => Array.isArray(item))
  .map((array) => array.length); // => [10, 32, 32]
// #endregion

// #region equality
const labels = List(['bug']).push('urgent');

labels === List(['bug', 'urgent']); // => false
labels.equals(List(['bug', 'urgent'])); // => true

Array.isArray(labels); // => false
labels.toArray(); // => ['bug', 'urgent']
// #endregion
