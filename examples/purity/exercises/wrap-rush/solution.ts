type Order = { cents: number; notes: string[] };

// From a library. Leave it as it is.
const addRushInPlace = (order: Order): void => {
  order.cents += 500;
  order.notes.push('rush');
};

export const withRush = (order: Order): Order => {
  const copy = { ...order, notes: [...order.notes] };
  addRushInPlace(copy);
  return copy;
};
