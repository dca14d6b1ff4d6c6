import { returns } from '../../../checks.ts';
import { climb, pathOf } from './solution.ts';

const home = { name: 'home', parent: null };
const photos = { name: 'photos', parent: home };

export const checks = [
  returns('a folder at the top', pathOf, [home], '/home'),
  returns(
    'the outermost name comes first',
    pathOf,
    [photos],
    '/home/photos',
  ),
  returns(
    'the accumulator holds the end of the path',
    climb,
    [photos, '/beach.jpg'],
    '/home/photos/beach.jpg',
  ),
];
