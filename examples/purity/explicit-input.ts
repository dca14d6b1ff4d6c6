// #region explicit
const PERCENT_OFF = { none: 0, welcome: 10, staff: 25 } as const;

/** @pure */
const salePrice = (
  cents: number,
  // #highlight
  voucher: keyof typeof PERCENT_OFF,
): number => cents - (cents * PERCENT_OFF[voucher]) / 100;

salePrice(2000, 'welcome'); // => 1800
salePrice(2000, 'none'); // => 2000
// #endregion
