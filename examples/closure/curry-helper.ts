import { streamUrl } from './stream-url.ts';

// #region curry
import { curry } from '../toolkit/curry.ts';

const atBitrate = curry(streamUrl)('music.example');
//    ^?

atBitrate(96)('low-tide'); // => 'https://music.example/96/low-tide'
// #endregion

// #region arity
const gain = (level: number, boost = 0): number => level + boost;

// @ts-expect-error TS2345
curry(gain)(5); // => 5

curry(gain, 2)(5)(3); // => 8
// #endregion
