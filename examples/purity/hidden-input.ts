// #region outer
let discountPercent = 0;

const salePrice = (cents: number): number =>
  cents - (cents * discountPercent) / 100;

const applyVoucher = (): void => {
  discountPercent = 10;
};

salePrice(2000); // => 2000
applyVoucher();
salePrice(2000); // => 1800
// #endregion
