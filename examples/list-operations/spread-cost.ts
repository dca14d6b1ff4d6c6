// #region count
const copiesToIndex = (size: number): number => {
  const codes = Array.from({ length: size }, (_, n) => `train-${n}`);
  let copies = 0;
  codes.reduce((index, code, position) => {
    copies += Object.keys(index).length; // What the spread copies.
    return { ...index, [code]: position };
  }, {});
  return copies;
};

const forTen = copiesToIndex(10); // => 45
const forHundred = copiesToIndex(100); // => 4950
// #endregion
