import { pipe } from '../../../toolkit/pipe.ts';

export const byline = (authors: string): string =>
  pipe(
    authors,
    (text) => text.split(','),
    (names) => names.filter((name) => name !== ''),
    (names) => names.map((name) => name.trim()),
    (names) => `By ${names.join(' and ')}`,
  );
