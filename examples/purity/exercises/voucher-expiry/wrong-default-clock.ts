type Voucher = { readonly code: string; readonly expiresAt: number };

export const isValid = (voucher: Voucher, now = Date.now()): boolean =>
  now < voucher.expiresAt;
