// #region split
type Split = { readonly net: number; readonly tax: number };

/** @pure */
const splitTax = (gross: number, percent: number): Split => {
  const net = Math.round((gross * 100) / (100 + percent));
  return { net, tax: gross - net };
};

const { net, tax } = splitTax(2100, 20); // => { net: 1750, tax: 350 }
//           ^?
// #endregion
