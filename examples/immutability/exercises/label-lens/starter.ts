import { lens, type Lens } from '../../../toolkit/lens.ts';

type Labels = ReadonlySet<string>;

export const hasLabel = (label: string): Lens<Labels, boolean> =>
  lens<Labels, boolean>(
    (labels) => false,
    (labels, wanted) => labels,
  );
