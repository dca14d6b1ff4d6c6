// #region eager
const delays = [0, 20, 5, 4, 9, 12];
const isLate = (delay: number) => delay >= 5;
const announce = (delay: number) => `${delay} min`;

const eager = delays.filter(isLate).map(announce).slice(0, 2);

eager; // => ['20 min', '5 min']
// #endregion

// #region fused
const fused: string[] = [];
for (const delay of delays) {
  if (isLate(delay)) fused.push(announce(delay));
  if (fused.length === 2) break;
}

fused; // => ['20 min', '5 min']
// #endregion

// #region lazy
const lazy = delays
  .values()
  .filter(isLate)
  .map(announce)
  .take(2)
  .toArray();

lazy; // => ['20 min', '5 min']
// #endregion
