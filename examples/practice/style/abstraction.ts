import { loans, type Loan } from './loans.ts';

// #region wrong
const field =
  <Key extends keyof Loan>(key: Key) =>
  (loan: Loan) =>
    loan[key];
const equals =
  <T>(wanted: T) =>
  (value: T) =>
    value === wanted;
const where =
  <T>(select: (loan: Loan) => T, test: (value: T) => boolean) =>
  (loans: readonly Loan[]) =>
    loans.filter((loan) => test(select(loan)));

where(field('renewals'), equals(0))(loans)[0]?.title; // => 'Emma'
// #endregion

// #region right
const neverRenewed = loans.filter((loan) => loan.renewals === 0);

neverRenewed[0]?.title; // => 'Emma'
// #endregion
