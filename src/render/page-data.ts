import { withImports } from '../example/imports.ts';
import { linesOfRegion } from '../example/parse.ts';
import { isWrongAnswer } from '../example/paths.ts';
import { filesBehind } from '../gate/checks/usage.ts';
import type { Verification } from '../gate/verify.ts';
import { blocksFile, snippetFile, sourceFile } from '../lesson/address.ts';
import { blocksOf } from '../lesson/blocks.ts';
import type { Lesson } from '../lesson/model.ts';
import type { Snippet } from '../snippet/snippet.ts';
import { shownLines } from './shown.ts';

export type BlockData = Snippet & {
  readonly path: string;
  readonly region: string;
  /** For each line on the page, its line in the example. */
  readonly shownLines: readonly number[];
};

/** What a page fetches on first use of Copy or Run. */
export type PageData = {
  readonly blocks: Readonly<Record<string, BlockData>>;
  /** The text of the page's examples and exercises, and of all that they import, by path. */
  readonly files: Readonly<Record<string, string>>;
};

const pageDataOf = ({ book: { examples }, evidence }: Verification, lesson: Lesson): PageData => {
  const blocks = blocksOf(lesson).flatMap(({ id, path, region }) => {
    const example = examples.get(path);
    const lines = example && linesOfRegion(example, region);
    const snippet = evidence.get(path)?.snippets[region];
    if (!lines || !snippet) return [];
    return [
      [
        id,
        {
          ...snippet,
          path,
          region,
          shownLines: shownLines(example, lines).map(({ line }) => line),
        },
      ],
    ];
  });
  const named = lesson.uses
    .flatMap(({ files }) => Object.values(files))
    .flatMap((path) => filesBehind(examples, path));
  const files = withImports(examples, ...named.filter((path) => !isWrongAnswer(path))).map(
    ({ path, text }) => [path, text],
  );
  return { blocks: Object.fromEntries(blocks), files: Object.fromEntries(files) };
};

/** The files that the site serves beside its pages, by path from dist/. */
export const exampleFiles = (verification: Verification): Map<string, string> => {
  const files = new Map<string, string>();
  const index: object[] = [];
  for (const lesson of verification.book.lessons.filter(({ uses }) => uses.length > 0)) {
    const data = pageDataOf(verification, lesson);
    files.set(blocksFile(lesson.page), JSON.stringify(data));
    for (const [id, { ts, js, path, browser, node }] of Object.entries(data.blocks)) {
      const entry = {
        id,
        page: lesson.page,
        ts: `${snippetFile(id)}.ts`,
        js: `${snippetFile(id)}.js`,
      };
      files.set(entry.ts, ts).set(entry.js, js);
      // A static host names no encoding for text, so a byte-order mark must.
      files.set(sourceFile(path), `\uFEFF${data.files[path]}`);
      index.push({ ...entry, ...(browser && { browser }), ...(node && { node }) });
    }
  }
  return files.set('snippets/index.json', `${JSON.stringify(index, null, 2)}\n`);
};
