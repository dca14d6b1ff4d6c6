import { scenario } from '../../../checks.ts';
import { takeWhile } from './solution.ts';

export const checks = [
  scenario(
    'ends at the first failure',
    () => [...takeWhile([545, 560, 600, 575], (time) => time < 600)],
    [545, 560],
  ),
  scenario(
    'ends with its source',
    () => [...takeWhile([545], (time) => time < 600)],
    [545],
  ),
  scenario(
    'reads nothing after the first failure',
    () => {
      const source = [545, 600, 620, 640].values();
      Array.from(takeWhile(source, (time) => time < 600));
      return [...source];
    },
    [620, 640],
  ),
];
