import { returns, scenario } from '../../../checks.ts';
import { jumpButtons } from './solution.ts';

export const checks = [
  scenario(
    'each button gives the start of its track',
    () => jumpButtons([245, 170, 320]).map((press) => press()),
    [0, 245, 415],
  ),
  scenario(
    'a button can be pressed again',
    () => {
      const [, second] = jumpButtons([245, 170]);
      return [second?.(), second?.()];
    },
    [245, 245],
  ),
  returns('an empty mix has no buttons', jumpButtons, [[]], []),
];
