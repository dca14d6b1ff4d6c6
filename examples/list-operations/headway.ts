// #region loop
/** @pure */
const slots = (wanted: readonly number[], closes: number): number[] => {
  const granted: number[] = [];
  let lineClear = 0;
  for (const time of wanted) {
    const slot = Math.max(time, lineClear);
    if (slot >= closes) break;
    granted.push(slot);
    lineClear = slot + 3;
  }
  return granted;
};

slots([545, 546, 560, 561, 575], 563); // => [545, 548, 560]
// #endregion
