import { rooms, type Room } from './rooms.ts';
// #region steps
import { err, ok, type Result } from '../toolkit/result.ts';

export type Refusal = 'no-such-room' | 'too-small';

/** @pure */
export const findRoom = (name: string): Result<Room, Refusal> => {
  const room = rooms.find((each) => each.name === name);
  return room ? ok(room) : err('no-such-room');
};

/** @pure */
export const seat = (
  room: Room,
  people: number,
): Result<Room, Refusal> =>
  people <= room.seats ? ok(room) : err('too-small');
// #endregion

// #region checked
export const quoteByChecks = (name: string, people: number) => {
  const found = findRoom(name);
  if (!found.ok) return found;
  const seated = seat(found.value, people);
  if (!seated.ok) return seated;
  return ok(seated.value.hourlyRate);
};
// #endregion

// #region chained
import { pipe } from '../toolkit/pipe.ts';
import { andThen, mapResult } from '../toolkit/result.ts';

export const quote = (name: string, people: number) =>
  pipe(
    findRoom(name),
    (found) => andThen(found, (room) => seat(room, people)),
    (seated) => mapResult(seated, (room) => room.hourlyRate),
  );

quote('Attic', 6); // => err('too-small')
quote('Library', 6); // => ok(40)
// #endregion
