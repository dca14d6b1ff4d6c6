type Discount = (cents: number, voucher: number) => number;

export const isSound = (
  discount: Discount,
  cents: number,
  voucher: number,
): boolean => discount(cents, voucher) >= 0;
