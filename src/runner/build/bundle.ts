import { build, type BuildOptions } from 'esbuild';
import { TOOL_ROOT } from '../../gate/tools.ts';
import { BUNDLE_NAME } from '../protocol.ts';

/** One minified file for a browser. Vite is not asked, because it would do the work at every build. */
export const bundle = async (options: BuildOptions): Promise<string> => {
  const { outputFiles = [] } = await build({
    absWorkingDir: TOOL_ROOT,
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    logLevel: 'silent',
    ...options,
  });
  return outputFiles.map(({ text }) => text).join('');
};

/** A package, or a module by its path from the root, in the form that the sandbox imports. */
export const bundleLibrary = (name: string, only?: readonly string[]): Promise<string> => {
  const from = `from ${JSON.stringify(name)};`;
  const contents = only
    ? `import { ${only.map((each, index) => `${each} as _${index}`).join()} } ${from}
       export const library = { ${only.map((each, index) => `${each}: _${index}`).join()} };`
    : `export * as library ${from}`;
  return bundle({
    stdin: { contents, resolveDir: TOOL_ROOT, sourcefile: 'library.mjs' },
    globalName: BUNDLE_NAME,
    // Readers see the names of a library's classes and functions when a value is printed.
    keepNames: true,
  }).catch((cause: Error) => {
    throw new Error(
      `An example imports '${name}', which cannot run in a browser. ${cause.message}`,
      {
        cause,
      },
    );
  });
};
