/** Returns its argument unchanged. */
export const identity = <T>(value: T): T => value;
