import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { entriesOf } from './baseline.ts';

export const kilobytes = (content: string | Buffer): number => gzipSync(content).length / 1000;

/** The HTML of all lessons, for each ten of their blocks. Prose, figures and exercises count as none. */
export const htmlPerTen = (site: string, handbook: string): number => {
  const entries = entriesOf(handbook).filter(({ page }) => /^\/(?!reference\/)[^/]+\/./.test(page));
  const pages = [...new Set(entries.map(({ page }) => page))];
  const sizes = pages.map((page) => kilobytes(readFileSync(join(site, page, 'index.html'))));
  return (sizes.reduce((sum, size) => sum + size, 0) / entries.length) * 10;
};
