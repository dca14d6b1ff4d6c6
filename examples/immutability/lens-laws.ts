import { board, type Board } from './board.ts';
import { doingLimit } from './nested.ts';
// #region laws
import * as fc from 'fast-check';
import { lens, type Lens } from '../toolkit/lens.ts';

const same = (left: Board, right: Board) =>
  JSON.stringify(left) === JSON.stringify(right);

const checkLaws = ({ get, set }: Lens<Board, number>) => {
  const laws = fc.property(fc.nat(), fc.nat(), (first, second) =>
    [
      get(set(board, first)) === first,
      same(set(board, get(board)), board),
      same(set(set(board, first), second), set(board, second)),
    ].every(Boolean),
  );
  return fc.assert(laws, { seed: 1 }).then(() => 'hold');
};

await checkLaws(doingLimit); // => 'hold'
// #endregion

// #region capped
const capped = lens(doingLimit.get, (whole, limit) =>
  doingLimit.set(whole, Math.min(limit, 10)),
);

capped.get(capped.set(board, 11)); // => 10
await checkLaws(capped); // throws Error
// #endregion
