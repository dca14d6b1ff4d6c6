import { board, type Card } from './board.ts';

// #region rename
/** @pure */
const rename = (cards: readonly Card[], id: number, title: string) =>
  cards.map((card) => (card.id === id ? { ...card, title } : card));

const { cards } = board.todo;
const renamed = rename(cards, 2, 'Fix logout');

renamed[1]; // => { id: 2, title: 'Fix logout' }
renamed[0] === cards[0]; // => true
// #endregion
