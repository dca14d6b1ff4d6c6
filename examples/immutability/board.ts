// #region types
export type Card = {
  readonly id: number;
  readonly title: string;
};
export type Column = {
  readonly limit: number;
  readonly cards: readonly Card[];
};
export type Board = {
  readonly todo: Column;
  readonly doing: Column;
};
// #endregion

// #region board
export const board: Board = {
  todo: {
    limit: 5,
    cards: [
      { id: 1, title: 'Write copy' },
      { id: 2, title: 'Fix login' },
    ],
  },
  doing: { limit: 2, cards: [{ id: 3, title: 'Draw logo' }] },
};

board.todo.cards.length; // => 2
// #endregion
