import { pipe } from '../toolkit/pipe.ts';
import { hyphenate, lower } from './text.ts';

// #region tap
import { tap } from '../toolkit/tap.ts';

const slug = pipe(
  'Ferry  late',
  lower,
  (text) => text.split(' '),
  // #highlight
  tap((words) => console.log('split', words)),
  hyphenate,
);
// logs split ['ferry', '', 'late']

slug; // => 'ferry--late'
// #endregion
