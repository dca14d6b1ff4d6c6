import { lens } from '../../../toolkit/lens.ts';

export const hasLabel = (label: string) =>
  lens<ReadonlySet<string>, boolean>(
    (labels) => labels.has(label),
    (labels, wanted) => (wanted ? new Set(labels).add(label) : labels),
  );
