type Payment = {
  readonly fromCard: number;
  readonly stillDue: number;
  readonly leftOnCard: number;
};

export const payWithGiftCard = (
  due: number,
  balance: number,
): Payment => {
  return { fromCard: 0, stillDue: due, leftOnCard: balance };
};
