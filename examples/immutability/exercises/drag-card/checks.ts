import { returns } from '../../../checks.ts';
import { drag } from './solution.ts';

export const checks = [
  returns('drags to the end', drag, [[7, 8, 9], 7, 2], [8, 9, 7]),
  returns('drags to the start', drag, [[7, 8, 9], 8, 0], [8, 7, 9]),
  returns(
    'drops in the same place',
    drag,
    [[7, 8, 9], 8, 1],
    [7, 8, 9],
  ),
  returns('ignores a deleted card', drag, [[7, 8, 9], 4, 0], [7, 8, 9]),
];
