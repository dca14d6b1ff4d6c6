import { rooms, type Room } from './rooms.ts';

// #region result
type Result<T, E> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: E };

const ok = <T>(value: T): Result<T, never> => ({ ok: true, value });
const err = <E>(error: E): Result<never, E> => ({ ok: false, error });

const findRoom = (name: string): Result<Room, 'no-such-room'> => {
  const room = rooms.find((each) => each.name === name);
  return room ? ok(room) : err('no-such-room');
};

findRoom('Cellar'); // => { ok: false, error: 'no-such-room' }
// #endregion

// #region narrowing
const found = findRoom('Attic');

// @ts-expect-error TS2339
found.value.seats;

const seats = found.ok ? found.value.seats : 0; // => 4
// #endregion

// #region helpers
const mapResult = <T, E, Out>(
  result: Result<T, E>,
  transform: (value: T) => Out,
): Result<Out, E> => (result.ok ? ok(transform(result.value)) : result);

const andThen = <T, E, Out, NextError>(
  result: Result<T, E>,
  next: (value: T) => Result<Out, NextError>,
): Result<Out, E | NextError> =>
  result.ok ? next(result.value) : result;

mapResult(findRoom('Attic'), (room) => room.seats); // => ok(4)
andThen(ok('Cellar'), findRoom); // => err('no-such-room')
// #endregion

mapResult(findRoom('Cellar'), String); // => err('no-such-room')
andThen(err('closed'), findRoom); // => err('closed')
