import { loans, type Loan } from './loans.ts';

// #region wrong
const listOverdue = (loans: readonly Loan[], today: number): string => {
  let text = '';
  for (const loan of loans) {
    if (loan.dueDay < today) text += `${loan.title}, `;
  }
  return text;
};

listOverdue(loans, 21); // => 'Emma, Dracula, '
// #endregion

listOverdue(loans, 20); // => 'Dracula, '

// #region right
/** @pure */
const overdueTitles = (loans: readonly Loan[], today: number): string =>
  loans
    .filter((loan) => loan.dueDay < today)
    .map((loan) => loan.title)
    .join(', ');

overdueTitles(loans, 21); // => 'Emma, Dracula'
// #endregion

overdueTitles(loans, 20); // => 'Dracula'
