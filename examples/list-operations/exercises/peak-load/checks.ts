import { returns } from '../../../checks.ts';
import { peakLoad } from './solution.ts';

export const checks = [
  returns(
    'finds the fullest stretch',
    peakLoad,
    [
      [
        { on: 40, off: 0 },
        { on: 30, off: 10 },
        { on: 0, off: 60 },
      ],
    ],
    60,
  ),
  returns(
    'the peak may come first',
    peakLoad,
    [
      [
        { on: 40, off: 0 },
        { on: 5, off: 30 },
      ],
    ],
    40,
  ),
  returns('no stops means no passengers', peakLoad, [[]], 0),
];
