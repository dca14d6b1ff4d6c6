import { compose } from '../../toolkit/compose.ts';
import {
  filtering,
  mapping,
  taking,
  transduce,
} from '../../toolkit/transduce.ts';

// #region use
const firstTwoDelays = compose(
  filtering((seconds: number) => seconds > 0),
  mapping((seconds) => seconds / 60),
  taking(2),
);

transduce(
  [0, 120, 0, 300, 60],
  firstTwoDelays,
  (sum, minutes) => sum + minutes,
  0,
); // => 7
// #endregion

// #region edges
let pulled = 0;
function* tickets(): Generator<number> {
  while (true) yield (pulled += 1);
}

const firstTwo = taking<number>(2);
const append = (list: number[], n: number) => [...list, n];

transduce(tickets(), firstTwo, append, []); // => [1, 2]
transduce(tickets(), firstTwo, append, []); // => [3, 4]
pulled; // => 4

taking(-1);
// throws RangeError: taking needs a whole count from 0 up, not -1
// #endregion
