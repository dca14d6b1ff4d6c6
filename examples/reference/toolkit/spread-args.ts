import { spreadArgs } from '../../toolkit/spread-args.ts';

// #region use
const setting = (name: string, value: number): string =>
  `${name}=${value}`;

Object.entries({ page: 2, size: 20 }).map(spreadArgs(setting)); // => ['page=2', 'size=20']
// #endregion

// #region edges
const largest = spreadArgs(Math.max);

largest([]); // => -Infinity
largest(new Array<number>(1_000_000).fill(1)); // throws RangeError
// #endregion
