import type { Plugin } from 'vite';
import { currentEdition } from '../integration/edition.ts';
import type { Lesson } from '../lesson/model.ts';
import { exerciseId } from './address.ts';

const NAME = 'virtual:exercises';
const ID = `\0${NAME}`;

const idsOf = ({ page, uses }: Lesson): string[] =>
  uses.filter(({ tag }) => tag === 'Exercise').map(({ files }) => exerciseId(page, files.of ?? ''));

/** Answers `virtual:exercises` with the ids of each page's exercises. */
export const exerciseIndex = (root: string): Plugin => ({
  name: 'pure-enough:exercises',
  resolveId: { filter: { id: new RegExp(`^${NAME}$`) }, handler: () => ID },
  load: {
    filter: { id: new RegExp(`^${ID}$`) },
    handler: async () => {
      const { lessons } = (await currentEdition(root)).book;
      const index = Object.fromEntries(lessons.map((lesson) => [lesson.page, idsOf(lesson)]));
      return `export default ${JSON.stringify(index)};`;
    },
  },
  configureServer: ({ watcher, environments }) => {
    watcher.on('all', () => {
      for (const { moduleGraph } of Object.values(environments)) {
        const module = moduleGraph.getModuleById(ID);
        if (module) moduleGraph.invalidateModule(module);
      }
    });
  },
});
