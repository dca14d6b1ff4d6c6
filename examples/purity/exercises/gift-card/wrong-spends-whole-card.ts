export const payWithGiftCard = (due: number, balance: number) => ({
  fromCard: balance,
  stillDue: due - balance,
  leftOnCard: 0,
});
