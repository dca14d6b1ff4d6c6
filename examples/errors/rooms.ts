// #region rooms
export type Room = {
  readonly name: string;
  readonly seats: number;
  readonly hourlyRate: number;
};

export const rooms: readonly Room[] = [
  { name: 'Attic', seats: 4, hourlyRate: 15 },
  { name: 'Library', seats: 12, hourlyRate: 40 },
];

rooms.map((room) => room.name); // => ['Attic', 'Library']
// #endregion
