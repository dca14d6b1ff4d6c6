import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { renameTodo } from './path-copy.ts';
import { renameDraft } from './with-immer.ts';

const id = fc.nat({ max: 5 });
const column = fc.record({
  limit: fc.nat(),
  cards: fc.uniqueArray(fc.record({ id, title: fc.string() }), {
    selector: (card) => card.id,
    maxLength: 4,
  }),
});
const boards = fc.record({ todo: column, doing: column });

test('Immer and the spreads give the same board', async () => {
  await fc.assert(
    fc.property(boards, id, fc.string(), (board, cardId, title) => {
      expect(renameDraft(board, cardId, title)).toEqual(
        renameTodo(board, cardId, title),
      );
    }),
  );
});
