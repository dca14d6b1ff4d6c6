import { returns } from '../../../checks.ts';
import { retime } from './solution.ts';

const service = (selby: number, hull: number) => ({
  code: '1A',
  calls: [
    { at: 'Selby', time: selby },
    { at: 'Hull', time: hull },
  ],
});

export const checks = [
  returns(
    'moves every call later',
    retime,
    [service(577, 613), 10],
    service(587, 623),
  ),
  returns(
    'moves every call earlier',
    retime,
    [service(577, 613), -2],
    service(575, 611),
  ),
];
