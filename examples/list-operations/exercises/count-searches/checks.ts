import { returns } from '../../../checks.ts';
import { countSearches } from './solution.ts';

export const checks = [
  returns(
    'counts each word',
    countSearches,
    [['york', 'hull', 'york']],
    new Map([
      ['york', 2],
      ['hull', 1],
    ]),
  ),
  returns(
    'counts any word',
    countSearches,
    [['constructor']],
    new Map([['constructor', 1]]),
  ),
  returns('starts afresh', countSearches, [[]], new Map()),
];
