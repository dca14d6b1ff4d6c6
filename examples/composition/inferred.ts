import { pipe } from '../toolkit/pipe.ts';
import { toWords } from './text.ts';

// #region inferred
const fitsBanner = (title: string) =>
  pipe(
    title,
    toWords,
    (words) => words.map((word) => word.length),
    (lengths) => Math.max(0, ...lengths),
    (longest) => longest <= 7,
  );

fitsBanner('Harbour wall holds'); // => true
fitsBanner('Lifeboat called out'); // => false
// #endregion
