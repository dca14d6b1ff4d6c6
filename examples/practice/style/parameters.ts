// #region wrong
const fineFor = (days: number, perDay: number, cap: number): number =>
  Math.min(days * perDay, cap);

// Meant as 3 days at 20 cents, with a cap of 500.
fineFor(3, 500, 20); // => 20
// #endregion

fineFor(3, 20, 500); // => 60

// #region right
type Tariff = { readonly perDay: number; readonly cap: number };

/** @pure */
const cappedFine = (days: number, { perDay, cap }: Tariff): number =>
  Math.min(days * perDay, cap);

cappedFine(3, { cap: 500, perDay: 20 }); // => 60
// #endregion

// #region both
const fineUnder = (tariff: Tariff) => (days: number) =>
  cappedFine(days, tariff);

const childFine = fineUnder({ perDay: 5, cap: 100 });
[1, 10, 30].map(childFine); // => [5, 50, 100]
// #endregion
