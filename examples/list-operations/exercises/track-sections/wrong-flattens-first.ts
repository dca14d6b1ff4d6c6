import { zip } from '../../../toolkit/zip.ts';

export const sections = (
  routes: readonly (readonly string[])[],
): string[] => {
  const stops = routes.flat();
  const used = zip(stops, stops.slice(1)).map(
    ([from, to]) => `${from}-${to}`,
  );
  return [...new Set(used)];
};
