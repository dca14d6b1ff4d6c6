import { returns, scenario } from '../../../checks.ts';
import { tagLine } from './solution.ts';

export const checks = [
  returns(
    'keeps the order of the tags',
    tagLine,
    [['rain', 'ferry'], () => {}],
    'rain, ferry',
  ),
  scenario(
    'reports the tags in alphabetical order',
    () => {
      const reports: string[] = [];
      tagLine(['rain', 'ferry'], (line) => reports.push(line));
      return reports;
    },
    ['ferry rain'],
  ),
];
