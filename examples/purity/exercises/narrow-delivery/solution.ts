export const deliveryFee = (cents: number, country: string): number => {
  if (country !== 'IE') return 1200;
  return cents >= 2000 ? 0 : 395;
};
