export const deliveryFee = (cents: number, country: string): number => {
  if (cents >= 2000) return 0;
  return country === 'IE' ? 395 : 1200;
};
