// #region unary
import { unary } from '../toolkit/unary.ts';

const trackNumbers = ['1', '2', '3'];

trackNumbers.map((text) => parseInt(text, 10)); // => [1, 2, 3]
trackNumbers.map(unary(parseInt)); // => [1, 2, 3]
// #endregion

// #region binary
import { binary } from '../toolkit/binary.ts';

const lengths = [245, 170, 320];

// @ts-expect-error TS2769
lengths.reduce(Math.max, 0); // => NaN

lengths.reduce(binary(Math.max), 0); // => 320
// #endregion
