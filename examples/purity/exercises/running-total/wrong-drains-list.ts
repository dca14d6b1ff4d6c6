export const refundTotal = (refunds: number[]): number => {
  let total = 0;
  while (refunds.length > 0) total += refunds.pop() ?? 0;
  return total;
};
