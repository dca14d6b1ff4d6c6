import { mapValues } from '../../toolkit/map-values.ts';

// #region use
const delaySeconds = { york: 120, leeds: 30 };

mapValues(delaySeconds, (seconds) => seconds / 60); // => { york: 2, leeds: 0.5 }
// #endregion

// #region edges
mapValues({}, String); // => {}
mapValues({ constructor: 2 }, (n, key) => `${key} ${n}`); // => { constructor: 'constructor 2' }
mapValues(new Map([['york', 120]]), String);
// throws TypeError: mapValues needs a record, not a collection
// #endregion

// #region groups
const byInitial = Object.groupBy(['York', 'Yarm', 'Hull'], (name) =>
  name.charAt(0),
);

mapValues(byInitial, (group = []) => group.length); // => { Y: 2, H: 1 }
// #endregion
