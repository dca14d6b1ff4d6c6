import { returns } from '../../../checks.ts';
import { file, folder } from '../../entries.ts';
import { prune } from './solution.ts';

const empty = folder('empty', []);
const notes = file('notes.txt', 20);
const marked = folder('home', [folder('logs', [file('.keep', 0)])]);

export const checks = [
  returns(
    'removes an empty folder',
    prune,
    [folder('home', [empty, notes])],
    folder('home', [notes]),
  ),
  returns(
    'removes a folder that pruning leaves empty',
    prune,
    [folder('home', [folder('old', [folder('older', [empty])])])],
    folder('home', []),
  ),
  returns(
    'keeps a file of no bytes, and its folder',
    prune,
    [marked],
    marked,
  ),
];
