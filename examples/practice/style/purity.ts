import { emma, type Loan } from './loans.ts';

// #region wrong
let finesIssued = 0;

export const fineNow = (loan: Loan): number => {
  const today = Math.floor(Date.now() / 86_400_000);
  finesIssued += 1;
  console.log(`Fine number ${finesIssued}`);
  return Math.max(0, today - loan.dueDay) * 20;
};
// #endregion

// #region right
const CENTS_PER_DAY = 20;

/** @pure */
const fine = (loan: Loan, today: number): number =>
  Math.max(0, today - loan.dueDay) * CENTS_PER_DAY;

fine(emma, 19); // => 0
fine(emma, 23); // => 60
// #endregion
