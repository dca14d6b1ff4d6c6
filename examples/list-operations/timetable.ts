// #region trains
export type Train = {
  readonly to: string;
  readonly leaves: number; // Minutes after midnight, as timetabled.
  readonly delay: number; // Minutes.
};

export const trains: readonly Train[] = [
  { to: 'York', leaves: 545, delay: 0 },
  { to: 'Hull', leaves: 560, delay: 20 },
  { to: 'York', leaves: 575, delay: 4 },
  { to: 'Leeds', leaves: 600, delay: 5 },
];
// #endregion

const pad = (part: number) => String(part).padStart(2, '0');

/** Writes minutes after midnight as a time of day. @pure */
export const clock = (minutes: number): string =>
  `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;

clock(545); // => '09:05'
