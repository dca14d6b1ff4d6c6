type Voucher = { readonly code: string; readonly expiresAt: number };

export const isValid = (voucher: Voucher): boolean =>
  Date.now() < voucher.expiresAt;
