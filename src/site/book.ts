import { getCollection } from 'astro:content';
import { chaptersOf, readingOrder, type Chapter, type Part } from './chapters.ts';
import { basePath, withBase } from './hosting.ts';

/** An address from the root, such as "/sw.js", as it is served. */
export const served = (address: string): string =>
  withBase(basePath(import.meta.env.BASE_URL), address);

export const pageHref = (id: string): string => served(`/${id}/`);

/** A part's own page, or its first one if the folder has no index. */
export const partHref = (part: Part): string => pageHref(readingOrder([part])[0]?.id ?? part.id);

const readBook = async (): Promise<readonly Chapter[]> => {
  const entries = await getCollection('docs', ({ data }) => import.meta.env.DEV || !data.draft);
  return chaptersOf(
    entries.map(({ id, data: { title, description, sidebar } }) => ({
      id,
      title,
      description,
      label: sidebar.label,
      order: sidebar.order,
    })),
  );
};

const built = import.meta.env.DEV ? undefined : readBook();

/** The chapters. The live preview reads them anew each time, as lessons come and go. */
export const loadBook = (): Promise<readonly Chapter[]> => built ?? readBook();
