// #region empty
const add = (sum: number, delay: number) => sum + delay;
const noDelays: readonly number[] = [];

[20, 4].reduce(add); // => 24
noDelays.reduce(add);
// throws TypeError: Reduce of empty array with no initial value (on V8)

noDelays.reduce(add, 0); // => 0
// #endregion

// #region neutral
const later = (worst: number, delay: number) => Math.max(worst, delay);
const allEarly = [-3, -1, -2];

allEarly.reduce(later, 0); // => 0
allEarly.reduce(later, -Infinity); // => -1
// #endregion
