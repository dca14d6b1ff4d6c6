// #region general
/** @pure */
export const streamUrl = (
  host: string,
  kbps: number,
  trackId: string,
): string => `https://${host}/${kbps}/${trackId}`;

streamUrl('music.example', 96, 'low-tide');
// => 'https://music.example/96/low-tide'
streamUrl('music.example', 96, 'night-bus');
// => 'https://music.example/96/night-bus'
// #endregion
