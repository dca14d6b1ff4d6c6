// #region types
export type Run = {
  readonly runner: string;
  readonly metres: number;
  readonly finished: boolean;
};

export type Total = Pick<Run, 'runner' | 'metres'>;
export type Leaders = (runs: readonly Run[]) => readonly Total[];

export const runs: readonly Run[] = [
  { runner: 'owl', metres: 5000, finished: true },
  { runner: 'hare', metres: 9000, finished: false },
  { runner: 'fox', metres: 8000, finished: true },
  { runner: 'owl', metres: 3000, finished: true },
  { runner: 'hare', metres: 2000, finished: true },
];

export const podium: readonly Total[] = [
  { runner: 'fox', metres: 8000 },
  { runner: 'owl', metres: 8000 },
  { runner: 'hare', metres: 2000 },
];
// #endregion

runs.length; // => 5
