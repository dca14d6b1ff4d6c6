// #region claims
const fineFor = (daysLate: number): number => {
  if (daysLate < 0) throw new RangeError('The book is not late');
  return daysLate * 20;
};

[0, 1, 5].map(fineFor); // => [0, 20, 100]
console.log(`You owe ${fineFor(3)} cents`); // logs You owe 60 cents
fineFor(-1); // throws RangeError
// #endregion

const fortnightFine = fineFor(14);

// #region error
// @ts-expect-error TS2345
fineFor('three');
// #endregion

// #region query
const fines = [2, 7].map(fineFor);
// #highlight
const firstFine = fines[0];
//    ^?
// #endregion
