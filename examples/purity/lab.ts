let receiptsPrinted = 0;

const receipt = (prices: number[]): string => {
  receiptsPrinted += 1;
  const [dearest = 0] = prices.sort((a, b) => b - a);
  let total = 0;
  for (const cents of prices) total += cents;
  return `${total} cents, dearest item ${dearest}`;
};

receipt([450, 1200]); // => '1650 cents, dearest item 1200'
