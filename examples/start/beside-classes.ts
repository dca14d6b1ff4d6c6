// #region account
const fineFor = (daysLate: number): number =>
  Math.min(daysLate * 20, 500);

class Account {
  centsOwed = 0;

  returnBook(daysLate: number): void {
    this.centsOwed += fineFor(daysLate);
  }
}

const account = new Account();
account.returnBook(3);
account.centsOwed; // => 60

fineFor(365); // => 500
// #endregion
