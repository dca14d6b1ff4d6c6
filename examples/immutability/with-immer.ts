import { board, type Board } from './board.ts';

// #region produce
import { produce } from 'immer';

/** @pure */
export const renameDraft = (board: Board, id: number, title: string) =>
  produce(board, (draft) => {
    const card = draft.todo.cards.find((each) => each.id === id);
    if (card) card.title = title;
  });

const previous = board;
const next = renameDraft(previous, 2, 'Fix logout');

next.todo.cards[1]?.title; // => 'Fix logout'
previous.todo.cards[1]?.title; // => 'Fix login'
next.doing === previous.doing; // => true
// #endregion

// #region extras
renameDraft(board, 9, 'No such card') === board; // => true
renameDraft(board, 2, 'Fix login') === board; // => true

Object.isFrozen(next.todo.cards); // => true
Object.isFrozen(previous.doing); // => true
// #endregion
