import type { Plugin } from 'vite';
import { termsByPage } from '../lesson/glossary.ts';
import { currentEdition } from './edition.ts';
import { VIEW_PREFIX } from './example-imports.ts';

// With this prefix, the live preview reloads the terms when the glossary changes.
const ID = `${VIEW_PREFIX}glossary-terms`;

/** Answers `virtual:glossary-terms` with each page's terms. It must come before `exampleImports`. */
export const glossaryTerms = (root: string): Plugin => ({
  name: 'pure-enough:glossary-terms',
  enforce: 'pre',
  resolveId: { filter: { id: /^virtual:glossary-terms$/ }, handler: () => ID },
  load: {
    filter: { id: new RegExp(`^${ID}$`) },
    handler: async () => {
      const { book } = await currentEdition(root);
      return `export default ${JSON.stringify(termsByPage(book.lessons))};`;
    },
  },
});
