import { flow } from '../../toolkit/flow.ts';

// #region use
const toSlug = flow(
  (title: string) => title.trim().toLowerCase(),
  (title) => title.split(' '),
  (words) => words.join('-'),
);

['Pure Enough', ' Side Effects'].map(toSlug); // => ['pure-enough', 'side-effects']
// #endregion

// #region edges
const double = (n: number): number => n * 2;

flow(Math.max, double)(3, 8); // => 16
['10', '10'].map(flow(parseInt, double)); // => [20, NaN]
// #endregion
