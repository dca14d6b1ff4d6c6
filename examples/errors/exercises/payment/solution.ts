export type Payment =
  | { readonly method: 'card'; readonly lastDigits: string }
  | { readonly method: 'invoice'; readonly daysToPay: number };

export const receiptLine = (payment: Payment): string => {
  switch (payment.method) {
    case 'card':
      return `Card ending ${payment.lastDigits}`;
    case 'invoice':
      return `Invoice due in ${payment.daysToPay} days`;
  }
};
