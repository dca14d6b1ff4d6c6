import { board, type Board, type Column } from './board.ts';

// #region spread
/** @pure */
export const raiseBySpread = (board: Board): Board => ({
  ...board,
  doing: { ...board.doing, limit: board.doing.limit + 1 },
});

raiseBySpread(board).doing.limit; // => 3
// #endregion

// #region lens
import { composeLenses, lensProp } from '../toolkit/lens.ts';

export const doingLimit = composeLenses(
  lensProp<Board>()('doing'),
  lensProp<Column>()('limit'),
);

/** @pure */
export const raiseByLens = (board: Board): Board =>
  doingLimit.update(board, (limit) => limit + 1);

doingLimit.get(raiseByLens(board)); // => 3
// #endregion
