import type { Plugin } from 'vite';
import { bundleSizeTable } from '../sizes/table.ts';
import { currentEdition } from './edition.ts';
import { VIEW_PREFIX } from './example-imports.ts';

// With this prefix, the live preview reloads the table when an example changes.
const ID = `${VIEW_PREFIX}bundle-sizes`;

/** Answers `virtual:bundle-sizes` with the measured table. It must come before `exampleImports`. */
export const bundleSizes = (root: string): Plugin => ({
  name: 'pure-enough:bundle-sizes',
  enforce: 'pre',
  resolveId: { filter: { id: /^virtual:bundle-sizes$/ }, handler: () => ID },
  load: {
    filter: { id: new RegExp(`^${ID}$`) },
    handler: async () => {
      const { book } = await currentEdition(root);
      return `export default ${JSON.stringify(await bundleSizeTable(root, book.examples))};`;
    },
  },
});
