import { err, mapResult, ok, type Result } from '../toolkit/result.ts';
import { rooms, type Room } from './rooms.ts';

// #region fields
const parseRoom = (input: unknown): Result<Room, string> => {
  const room = rooms.find(({ name }) => name === input);
  return room ? ok(room) : err('room: not one of ours');
};

const parsePeople = (input: unknown): Result<number, string> =>
  typeof input === 'number' && Number.isInteger(input) && input >= 1
    ? ok(input)
    : err('people: must be a whole number from 1');

parsePeople(3); // => ok(3)
parsePeople('3'); // => err('people: must be a whole number from 1')
// #endregion

// #region request
import { collectResults } from '../toolkit/result.ts';

type Enquiry = { readonly room: Room; readonly people: number };

/** @pure */
export const parseEnquiry = (
  input: unknown,
): Result<Enquiry, string[]> => {
  if (typeof input !== 'object' || input === null) {
    return err(['expected an object']);
  }
  const fields: { room?: unknown; people?: unknown } = input;
  return mapResult(
    collectResults([
      parseRoom(fields.room),
      parsePeople(fields.people),
    ]),
    ([room, people]) => ({ room, people }),
  );
};

parseEnquiry({ room: 'Cellar', people: 0 });
// => err([
//   'room: not one of ours',
//   'people: must be a whole number from 1',
// ])
// #endregion
