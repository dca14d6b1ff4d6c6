type Order = {
  readonly cents: number;
  readonly customer: {
    readonly email: string;
    readonly country: string;
  };
};

export const deliveryFee = (order: Order): number => {
  if (order.customer.country !== 'IE') return 1200;
  return order.cents >= 2000 ? 0 : 395;
};
