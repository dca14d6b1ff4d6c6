import { verify, type Verification } from '../gate/verify.ts';
import { exampleFiles } from '../render/page-data.ts';
import { createViews, type Views } from '../render/views.ts';

/** One state of the book: the gate's verdict, and all that is made from it. */
export type Edition = Verification & {
  readonly views: Views;
  /** What the site serves beside its pages, by path from dist/. */
  readonly files: ReadonlyMap<string, string>;
};

const editions = new Map<string, Promise<Edition>>();

const prepare = async (root: string): Promise<Edition> => {
  const verification = await verify(root);
  return {
    ...verification,
    views: createViews(root, verification),
    files: exampleFiles(verification),
  };
};

/** Runs the gate once for everything that asks, until `forgetEdition` says that a file changed. */
export const currentEdition = (root: string): Promise<Edition> => {
  const edition = editions.get(root) ?? prepare(root);
  editions.set(root, edition);
  return edition;
};

export const forgetEdition = (root: string): void => void editions.delete(root);
