type Payment = {
  readonly fromCard: number;
  readonly stillDue: number;
  readonly leftOnCard: number;
};

export const payWithGiftCard = (
  due: number,
  balance: number,
): Payment => {
  const fromCard = Math.min(due, balance);
  return {
    fromCard,
    stillDue: due - fromCard,
    leftOnCard: balance - fromCard,
  };
};
