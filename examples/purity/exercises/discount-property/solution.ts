type Discount = (cents: number, voucher: number) => number;

export const isSound = (
  discount: Discount,
  cents: number,
  voucher: number,
): boolean => {
  const price = discount(cents, voucher);
  return price >= 0 && price <= cents && cents - price <= voucher;
};
