import { streamUrl } from './stream-url.ts';

// #region by-hand
const urlOn = (host: string) => (kbps: number) => (trackId: string) =>
  streamUrl(host, kbps, trackId);

const atBitrate = urlOn('music.example');
const mobileUrl = atBitrate(96);
const hifiUrl = atBitrate(320);

mobileUrl('low-tide'); // => 'https://music.example/96/low-tide'
['low-tide'].map(hifiUrl); // => ['https://music.example/320/low-tide']
// #endregion
