import { lens, type Lens } from '../../../toolkit/lens.ts';

type Labels = ReadonlySet<string>;

export const hasLabel = (label: string): Lens<Labels, boolean> =>
  lens(
    (labels) => labels.has(label),
    (labels, wanted) => {
      const copy = new Set(labels);
      if (wanted) copy.add(label);
      else copy.delete(label);
      return copy;
    },
  );
