import { scenario } from '../../../checks.ts';
import { getSettings } from './solution.ts';

export const checks = [
  scenario(
    'the settings can be read',
    () => [
      getSettings().theme.colour,
      getSettings().limits.get('doing'),
    ],
    ['teal', 2],
  ),
  scenario(
    'nothing is copied',
    () => getSettings() === getSettings(),
    true,
  ),
];

export const types = () => {
  // @ts-expect-error TS2540 the theme cannot be replaced
  getSettings().theme = { colour: 'red' };
  // @ts-expect-error TS2540 the colour cannot be assigned
  getSettings().theme.colour = 'red';
  // @ts-expect-error TS2339 the limits cannot be set
  getSettings().limits.set('doing', 9);
};
