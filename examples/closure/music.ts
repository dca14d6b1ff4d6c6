// #region playlist
export type Track = {
  readonly title: string;
  readonly genre: string;
  readonly seconds: number;
};

export const playlist: readonly Track[] = [
  { title: 'Night Bus', genre: 'pop', seconds: 245 },
  { title: 'Low Tide', genre: 'jazz', seconds: 170 },
  { title: 'Paper Kites', genre: 'jazz', seconds: 320 },
];

/** @pure */
export const titles = (tracks: readonly Track[]): string[] =>
  tracks.map((track) => track.title);

titles(playlist); // => ['Night Bus', 'Low Tide', 'Paper Kites']
// #endregion
