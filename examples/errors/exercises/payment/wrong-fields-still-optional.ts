export type Payment = {
  readonly method: 'card' | 'invoice';
  readonly lastDigits?: string;
  readonly daysToPay?: number;
};

export const receiptLine = (payment: Payment): string =>
  payment.method === 'invoice'
    ? `Invoice due in ${payment.daysToPay} days`
    : `Card ending ${payment.lastDigits}`;
