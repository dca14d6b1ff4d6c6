import { returns } from '../../../checks.ts';
import { file, folder, home } from '../../entries.ts';
import { allPaths } from './solution.ts';

export const checks = [
  returns(
    'a file is its own path',
    allPaths,
    [file('a.txt', 1)],
    ['a.txt'],
  ),
  returns(
    'lists files at every depth, in order',
    allPaths,
    [home],
    ['home/photos/beach.jpg', 'home/photos/hill.jpg', 'home/notes.txt'],
  ),
  returns(
    'folders are not listed',
    allPaths,
    [folder('home', [folder('empty', [])])],
    [],
  ),
];
