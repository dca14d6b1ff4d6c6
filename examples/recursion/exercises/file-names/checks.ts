import { returns, scenario } from '../../../checks.ts';
import { file, folder, home } from '../../entries.ts';
import { fileNames } from './solution.ts';

export const checks = [
  returns(
    'keeps the order of the files',
    fileNames,
    [home],
    ['beach.jpg', 'hill.jpg', 'notes.txt'],
  ),
  returns('an empty folder', fileNames, [folder('empty', [])], []),
  scenario(
    'a very deep tree',
    () => {
      let entry = file('core.txt', 10);
      for (let depth = 0; depth < 100_000; depth += 1)
        entry = folder('box', [entry]);
      return fileNames(entry);
    },
    ['core.txt'],
  ),
];
