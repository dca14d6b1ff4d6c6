import { rooms, type Room } from './rooms.ts';

// #region hidden
const roomNamed = (name: string): Room => {
  const room = rooms.find((each) => each.name === name);
  if (!room) throw new Error(`No room called ${name}`);
  return room;
};

const rateLabel = (name: string): string => {
  try {
    return `£${roomNamed(name).hourlyRate.toLocaleString('en_GB')}`;
  } catch {
    return 'There is no such room';
  }
};

rateLabel('Cellar'); // => 'There is no such room'
rateLabel('Attic'); // => 'There is no such room'
// #endregion

roomNamed('Attic').seats; // => 4
roomNamed('Attic').seats.toLocaleString('en_GB'); // throws RangeError
