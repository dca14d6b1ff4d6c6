import { pipe } from '../../../toolkit/pipe.ts';

export const byline = (authors: string): string =>
  pipe(
    authors,
    (text) => text.split(','),
    (names) => names.map((name) => name.trim()),
    (names) => names.filter((name) => name !== ''),
    (names) => names.join(' and '),
    (names) => `By ${names}`,
  );
