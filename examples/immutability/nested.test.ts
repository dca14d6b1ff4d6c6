import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { raiseByLens, raiseBySpread } from './nested.ts';

const column = fc.record({
  limit: fc.nat(),
  cards: fc.array(fc.record({ id: fc.nat(), title: fc.string() })),
});

test('the spread and the lens agree, and share the same parts', async () => {
  await fc.assert(
    fc.property(fc.record({ todo: column, doing: column }), (board) => {
      const results = [raiseBySpread(board), raiseByLens(board)];
      expect(results[0]).toEqual(results[1]);
      for (const result of results) {
        expect(result.doing.limit).toBe(board.doing.limit + 1);
        expect(result.todo).toBe(board.todo);
        expect(result.doing.cards).toBe(board.doing.cards);
      }
    }),
  );
});
