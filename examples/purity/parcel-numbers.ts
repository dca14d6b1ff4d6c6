// #region numbers
let issued = 0;
const nextParcelNumber = (): string => `P-${(issued += 1)}`;

[nextParcelNumber(), nextParcelNumber()]; // => ['P-1', 'P-2']

const parcelNumber = nextParcelNumber();
[parcelNumber, parcelNumber]; // => ['P-3', 'P-3']
// #endregion
