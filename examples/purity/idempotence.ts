// #region functions
/** @pure */
const tidyCode = (code: string): string => code.trim().toUpperCase();

/** @pure */
const addWrapping = (cents: number): number => cents + 150;

tidyCode(tidyCode(' welcome ')); // => 'WELCOME'
addWrapping(addWrapping(2100)); // => 2400
// #endregion

// #region procedures
const paidOrders = new Set<string>();

const markPaid = (orderId: string): void => {
  paidOrders.add(orderId);
};

markPaid('A-17');
markPaid('A-17');
paidOrders.size; // => 1
// #endregion
