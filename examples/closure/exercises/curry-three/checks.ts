import { scenario } from '../../../checks.ts';
import { curryThree } from './solution.ts';

const path = (genre: string, disc: number, title: string) =>
  `${genre}/${disc}/${title}`;

export const checks = [
  scenario(
    'takes one argument at a time',
    () => curryThree(path)('jazz')(1)('Low Tide'),
    'jazz/1/Low Tide',
  ),
  scenario(
    'a stage can be used twice',
    () => {
      const jazz = curryThree(path)('jazz');
      const discOne = jazz(1);
      const discTwo = jazz(2);
      return [discOne('Low Tide'), discTwo('Paper Kites')];
    },
    ['jazz/1/Low Tide', 'jazz/2/Paper Kites'],
  ),
];

export const types = (): string => {
  // @ts-expect-error TS2345 a disc is a number
  curryThree(path)('jazz')('one');
  return curryThree(path)('jazz')(1)('Low Tide');
};
