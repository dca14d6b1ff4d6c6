export type Payment = {
  readonly method: 'card' | 'invoice';
  readonly lastDigits?: string;
  readonly daysToPay?: number;
};

export const receiptLine = (payment: Payment): string =>
  payment.daysToPay
    ? `Invoice due in ${payment.daysToPay} days`
    : `Card ending ${payment.lastDigits}`;
