import { returns } from '../../../checks.ts';
import { bestBy } from './solution.ts';

const letters = (title: string) => title.length;

export const checks = [
  returns(
    'finds the longest title',
    bestBy<string>,
    [['Static', 'Paper Kites', 'Low Tide'], letters],
    'Paper Kites',
  ),
  returns(
    'copes with scores below zero',
    bestBy<number>,
    [[245, 170, 320], (seconds) => -seconds],
    170,
  ),
  returns(
    'prefers the earlier of a tie',
    bestBy<string>,
    [['Low Tide', 'Day Trip'], letters],
    'Low Tide',
  ),
  returns(
    'finds nothing in an empty list',
    bestBy<string>,
    [[], letters],
    undefined,
  ),
];

export const types = () => {
  // @ts-expect-error TS2322 a score is a number
  bestBy(['Static'], (title) => title);
};
