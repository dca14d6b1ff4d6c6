import { pipe } from '../../toolkit/pipe.ts';
import { tap } from '../../toolkit/tap.ts';

// #region use
const countWords = (title: string): number =>
  pipe(
    title,
    (text) => text.split(' '),
    tap(console.log),
    (words) => words.length,
  );

const count = countWords('Pure  enough');
// logs ['Pure', '', 'enough']
count; // => 3
// #endregion

// #region edges
const showLast = tap((queue: string[]) => queue.pop());

showLast(['first', 'second']); // => ['first']
// #endregion
