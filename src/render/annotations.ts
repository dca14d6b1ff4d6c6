import { join, posix } from 'node:path';
import { createTwoslasher } from 'twoslash';
import ts from 'typescript';
import type { Example, Span } from '../example/model.ts';
import { lineAt } from '../example/syntax.ts';
import { TOOL_ROOT } from '../gate/tools.ts';

export type TypeNote = Span & { readonly text: string };
export type ErrorNote = Span & {
  readonly line: number;
  readonly code: number;
  readonly message: string;
};

/** What the compiler has to say about a file. */
export type Annotations = {
  readonly types: readonly TypeNote[];
  readonly errors: readonly ErrorNote[];
};

const UNINTERESTING = new Set(['console', 'log', 'undefined', 'const']);

export const exampleOptions = (): ts.CompilerOptions => {
  const { config } = ts.readConfigFile(join(TOOL_ROOT, 'examples/tsconfig.json'), ts.sys.readFile);
  return ts.convertCompilerOptionsFromJson(config.compilerOptions, TOOL_ROOT).options;
};

/** The model has read the notation, so Twoslash is shown none. That also exposes expected errors. */
const withoutLineComments = ({ text, comments }: Example): string =>
  comments
    .filter(({ isBlock }) => !isBlock)
    .reduce(
      (bare, { start, end }) => bare.slice(0, start) + ' '.repeat(end - start) + bare.slice(end),
      text,
    );

const tidyType = (text: string): string =>
  text
    .replace(/^\((alias|property|parameter|method|type parameter)\) /, '')
    .replace(/\n(import|export) \S+$/, '');

/** One annotator shares one compiler among files. It caches what it reads, so it serves one build. */
export const createAnnotator = (
  root: string,
): ((example: Example, isShown: (line: number) => boolean) => Annotations) => {
  const twoslash = createTwoslasher({
    vfsRoot: root,
    compilerOptions: { ...exampleOptions(), moduleResolution: ts.ModuleResolutionKind.NodeNext },
    handbookOptions: { noErrorValidation: true, keepNotations: true },
  });
  return (example, isShown) => {
    // Twoslash empties a file when it is done, so the name must be one that nothing imports.
    const header = `// @filename: ${posix.dirname(example.path)}/__shown.ts\n`;
    const span = ({ start, length }: { start: number; length: number }): Span => ({
      start: start - header.length,
      end: start - header.length + length,
    });
    const { hovers, errors } = twoslash(header + withoutLineComments(example), 'ts', {
      shouldGetHoverInfo: (name, start) =>
        !UNINTERESTING.has(name) && isShown(lineAt(example.ast, start - header.length)),
      // Checking again is the slow part, and the gate has found no errors but the expected ones.
      handbookOptions: { noErrors: example.expectedErrors.length === 0 },
    });
    return {
      types: hovers.map((hover) => ({ ...span(hover), text: tidyType(hover.text) })),
      errors: errors.map((error) => ({
        ...span(error),
        line: lineAt(example.ast, span(error).start),
        code: Number(error.code),
        message: error.text,
      })),
    };
  };
};
