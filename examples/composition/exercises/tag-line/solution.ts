import { pipe } from '../../../toolkit/pipe.ts';
import { tap } from '../../../toolkit/tap.ts';

export const tagLine = (
  tags: readonly string[],
  report: (line: string) => void,
): string =>
  pipe(
    tags.map((tag) => tag.trim()),
    tap((trimmed) => report(trimmed.toSorted().join(' '))),
    (trimmed) => trimmed.join(', '),
  );
