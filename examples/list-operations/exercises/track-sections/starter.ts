import { zip } from '../../../toolkit/zip.ts';

export const sections = (
  routes: readonly (readonly string[])[],
): string[] => [];
