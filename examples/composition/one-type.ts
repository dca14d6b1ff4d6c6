import { lower, toWords } from './text.ts';

// #region one
const composeSame =
  <T>(...steps: readonly ((input: T) => T)[]) =>
  (value: T): T =>
    steps.reduceRight((soFar, step) => step(soFar), value);

const trim = (text: string): string => text.trim();

composeSame(lower, trim)(' Rain '); // => 'rain'

// @ts-expect-error TS2345
composeSame(toWords, lower)('Rain, Again!'); // => ['rain', 'again']
// #endregion
