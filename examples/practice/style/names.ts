import { dracula, emma, type Loan } from './loans.ts';

// #region wrong
// Check if the loan is more than 30 days late
const check = (l: Loan, d: number): boolean => d - l.dueDay > 60;

check(emma, 65); // => false
// #endregion

[80, 81].map((day) => check(emma, day)); // => [false, true]

// #region right
// Two monthly reminders must have gone out first.
const DAYS_UNTIL_LOST = 60;

/** Whether the library should bill for a replacement copy. */
export const isPresumedLost = (loan: Loan, today: number): boolean => {
  const daysLate = today - loan.dueDay;
  return daysLate > DAYS_UNTIL_LOST;
};

isPresumedLost(dracula, 71); // => true
// #endregion

isPresumedLost(dracula, 70); // => false
