import { streamUrl } from './stream-url.ts';

// #region arrow
export const mobileUrl = (trackId: string): string =>
  streamUrl('music.example', 96, trackId);

mobileUrl('low-tide'); // => 'https://music.example/96/low-tide'
// #endregion

// #region partial
import { partial } from '../toolkit/partial.ts';

export const lowDataUrl = partial(streamUrl, 'music.example', 96);
//           ^?

lowDataUrl('low-tide'); // => 'https://music.example/96/low-tide'
// #endregion
