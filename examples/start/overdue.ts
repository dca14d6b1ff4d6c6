type Loan = { readonly title: string; readonly dueDay: number };

// #region loop
export const overdueByLoop = (
  loans: readonly Loan[],
  today: number,
) => {
  const titles: string[] = [];
  for (let index = 0; index < loans.length; index += 1) {
    const loan = loans[index] as Loan; // The index is in range.
    if (loan.dueDay < today) {
      titles.push(loan.title);
    }
  }
  titles.sort();
  return titles;
};
// #endregion

// #region chain
export const overdue = (loans: readonly Loan[], today: number) =>
  loans
    .filter((loan) => loan.dueDay < today)
    .map((loan) => loan.title)
    .toSorted();
// #endregion

// #region use
const loans = [
  { title: 'Persuasion', dueDay: 3 },
  { title: 'Middlemarch', dueDay: 10 },
  { title: 'Dracula', dueDay: 8 },
];

overdue(loans, 10); // => ['Dracula', 'Persuasion']
overdue(loans, 8); // => ['Persuasion']
// #endregion

// #region clever
const cleverOverdue = (loans: readonly Loan[], today: number) =>
  loans.reduce<string[]>(
    (acc, { title, dueDay }) =>
      dueDay < today ? [...acc, title].toSorted() : acc,
    [],
  );

cleverOverdue(loans, 10); // => ['Dracula', 'Persuasion']
// #endregion
