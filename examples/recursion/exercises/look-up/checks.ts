import { scenario } from '../../../checks.ts';
import { home, type Entry } from '../../entries.ts';
import { lookUp } from './solution.ts';

const found = (entry: Entry) => `found ${entry.name}`;
const missing = (name: string) => `no ${name}`;

export const checks = [
  scenario(
    'an empty path leads to the start',
    () => lookUp(home, [], found, missing),
    'found home',
  ),
  scenario(
    'follows each name in turn',
    () => lookUp(home, ['photos', 'hill.jpg'], found, missing),
    'found hill.jpg',
  ),
  scenario(
    'reports the first name that is missing',
    () => lookUp(home, ['music', 'song.mp3'], found, missing),
    'no music',
  ),
  scenario(
    'a file has nothing inside it',
    () => lookUp(home, ['notes.txt', 'page'], found, missing),
    'no page',
  ),
];
