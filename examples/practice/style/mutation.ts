import { dracula, emma, type Loan } from './loans.ts';

// #region wrong
const borrowed = [emma, dracula];
const mostUrgent = () =>
  borrowed.sort((a, b) => a.dueDay - b.dueDay)[0];

borrowed[0]?.title; // => 'Emma'
mostUrgent()?.title; // => 'Dracula'
borrowed[0]?.title; // => 'Dracula'
// #endregion

// #region right
/** @pure */
const firstDue = (loans: readonly Loan[]): Loan | undefined =>
  loans.toSorted((a, b) => a.dueDay - b.dueDay)[0];

const onLoan = [emma, dracula];
firstDue(onLoan)?.title; // => 'Dracula'
onLoan[0]?.title; // => 'Emma'
// #endregion
