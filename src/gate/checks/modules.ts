import { inFile, type Fault, type Finding } from '../../example/fault.ts';
import { isByName } from '../../example/imports.ts';
import type { Example, Import } from '../../example/model.ts';
import { isTest } from '../../example/paths.ts';
import type { Book } from '../book.ts';
import { suggest } from '../nearest.ts';

const checkImport = (
  { examples, unreadable }: Book,
  { path }: Example,
  source: Import,
): Finding[] => {
  const { target, line, isLocal } = source;
  if (!isLocal || unreadable.some((fault) => fault.path === target)) return [];
  if (!examples.has(target)) {
    const remedy = `${suggest(target, examples.keys())}Import a file under examples/, with its .ts ending.`;
    return [{ kind: 1, line, expected: `the example ${target}`, found: 'no such example', remedy }];
  }
  if (isTest(path) || isByName(source)) return [];
  const remedy = "Write import { name } from '…', so that Copy can inline what it needs.";
  return [
    {
      kind: 12,
      line,
      expected: 'another example imported by name',
      found: source.node.getText(),
      remedy,
    },
  ];
};

/** Examples import only each other and packages, so the cache knows all that a verdict rests on. */
export const checkImports = (book: Book): Fault[] =>
  [...book.examples.values()].flatMap((example) =>
    inFile(
      example.path,
      example.imports.flatMap((source) => checkImport(book, example, source)),
    ),
  );
