export const refundTotal = (refunds: readonly number[]): number => {
  let total = 0;
  for (const cents of refunds) total += cents;
  return total;
};
