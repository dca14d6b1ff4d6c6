import { constant } from '../../toolkit/constant.ts';

// #region use
type Shipping = (grams: number) => number;

const byWeight: Shipping = (grams) => 200 + grams;
const free: Shipping = constant(0);

[byWeight, free].map((cost) => cost(150)); // => [350, 0]
// #endregion

// #region edges
const shared = Array.from({ length: 2 }, constant([]));
shared[0] === shared[1]; // => true

const separate = Array.from({ length: 2 }, () => []);
separate[0] === separate[1]; // => false
// #endregion
