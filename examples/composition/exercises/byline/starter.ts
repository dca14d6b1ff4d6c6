import { pipe } from '../../../toolkit/pipe.ts';

export const byline = (authors: string): string =>
  pipe(authors, (names) => `By ${names}`);
