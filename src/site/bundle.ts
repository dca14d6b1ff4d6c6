import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** One minified classic script from a module and its imports. `constants` replaces global names. */
export const bundleScript = async (
  entry: URL,
  constants: Readonly<Record<string, unknown>> = {},
): Promise<string> => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
  });
  return outputFiles.map((file) => file.text).join('');
};
