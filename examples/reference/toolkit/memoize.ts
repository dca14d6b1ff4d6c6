import { memoize } from '../../toolkit/memoize.ts';

// #region use
const formatter = memoize(
  (locale: string, currency: string) =>
    new Intl.NumberFormat(locale, { style: 'currency', currency }),
);

formatter('en-GB', 'GBP').format(2.5); // => '£2.50'
formatter('en-GB', 'GBP') === formatter('en-GB', 'GBP'); // => true
formatter('en-GB', 'GBP') === formatter('en-GB', 'EUR'); // => false
// #endregion

// #region edges
let runs = 0;
const ticket = memoize((..._args: unknown[]) => (runs += 1));

[ticket(1), ticket('1'), ticket(1)]; // => [1, 2, 1]
[ticket(1, 2, 3), ticket(1, 2, 4)]; // => [3, 4]
[ticket(NaN), ticket(NaN)]; // => [5, 5]
[ticket({}), ticket({})]; // => [6, 7]
// #endregion
