import type { Card, Column } from './board.ts';

// #region alias
const markUrgent = (item: { title: string }): void => {
  item.title += ' (urgent)';
};

const card: Card = { id: 2, title: 'Fix login' };
markUrgent(card);

card.title; // => 'Fix login (urgent)'
// #endregion

// #region owner
const inbox: Card[] = [];
const column: Column = { limit: 5, cards: inbox };

column.cards.length; // => 0
inbox.push({ id: 4, title: 'Book venue' });
column.cards.length; // => 1
// #endregion
