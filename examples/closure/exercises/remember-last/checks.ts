import { scenario } from '../../../checks.ts';
import { rememberLast } from './solution.ts';

export const checks = [
  scenario(
    'gives the result for each input',
    () => {
      const label = rememberLast((seconds: number) => `${seconds} s`);
      return [label(1), label(1), label(2)];
    },
    ['1 s', '1 s', '2 s'],
  ),
  scenario(
    'works only when the input has changed',
    () => {
      const worked: number[] = [];
      const note = rememberLast((seconds: number) =>
        worked.push(seconds),
      );
      for (const seconds of [1, 1, 2, 2, 1, NaN, NaN]) note(seconds);
      return worked;
    },
    [1, 2, 1, NaN],
  ),
  scenario(
    'accepts undefined as the first input',
    () =>
      rememberLast((title?: string) => title ?? 'Silence')(undefined),
    'Silence',
  ),
];

export const types = () => {
  // @ts-expect-error TS2345 the input keeps its type
  rememberLast((seconds: number) => seconds)('1');
};
