import { flip } from '../../toolkit/flip.ts';

// #region use
const ascending = (a: number, b: number): number => a - b;

[20, 5, 100].toSorted(flip(ascending)); // => [100, 20, 5]
// #endregion

// #region edges
const route = (from: string, to: string, via: string): string =>
  `${from} to ${to} via ${via}`;

flip(route)('York', 'Hull', 'Selby'); // => 'Hull to York via Selby'
// #endregion
