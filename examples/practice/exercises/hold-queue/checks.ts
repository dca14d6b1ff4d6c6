import { returns } from '../../../checks.ts';
import { placeHold } from './solution.ts';

const early = { member: 'M1', day: 3 };
const late = { member: 'M2', day: 8 };
const between = { member: 'M3', day: 5 };
const sameDay = { member: 'M4', day: 3 };

export const checks = [
  returns('starts a queue', placeHold, [[], early], [early]),
  returns(
    'keeps the queue in order of day',
    placeHold,
    [[early, late], between],
    [early, between, late],
  ),
  returns(
    'goes behind a hold of the same day',
    placeHold,
    [[early, late], sameDay],
    [early, sameDay, late],
  ),
];

export const types = () => placeHold([early] as const, late);
