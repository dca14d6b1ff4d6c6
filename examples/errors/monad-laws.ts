import { andThen, err, ok } from '../toolkit/result.ts';
import { findRoom, seat } from './quote.ts';
import type { Room } from './rooms.ts';
// #region laws
import * as fc from 'fast-check';

const same = (left: unknown, right: unknown) =>
  JSON.stringify(left) === JSON.stringify(right);
const seatSix = (room: Room) => seat(room, 6);
const findForSix = (name: string) => andThen(findRoom(name), seatSix);

const names = fc.constantFrom('Attic', 'Library', 'Cellar');
const results = fc.oneof(names.map(ok), fc.string().map(err));

const laws = fc.property(names, results, (name, result) =>
  [
    same(andThen(ok(name), findRoom), findRoom(name)),
    same(andThen(result, ok), result),
    same(
      andThen(andThen(result, findRoom), seatSix),
      andThen(result, findForSix),
    ),
  ].every(Boolean),
);

await fc.assert(laws, { seed: 1 }).then(() => 'hold'); // => 'hold'
// #endregion
