// #region truthy
const reports = [12, undefined, 0, 3];

const truthy = reports.filter(Boolean);
//    ^?

truthy; // => [12, 3]
// #endregion

// #region defined
const known = reports.filter((delay) => delay !== undefined);
//    ^?

known; // => [12, 0, 3]
// #endregion
