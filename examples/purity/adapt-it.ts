// #region adapt
// From a library: one setting for the whole program.
const money = {
  symbol: '€',
  format: (cents: number): string =>
    money.symbol + (cents / 100).toFixed(2),
};

const formatIn = (symbol: string, cents: number): string => {
  const saved = money.symbol;
  money.symbol = symbol;
  try {
    return money.format(cents);
  } finally {
    money.symbol = saved;
  }
};

formatIn('£', 2100); // => '£21.00'
money.format(2100); // => '€21.00'
// #endregion
