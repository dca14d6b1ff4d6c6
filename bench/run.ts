import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { benchBuilds } from './builds.ts';
import { benchFlips } from './flips.ts';
import { benchPages } from './pages.ts';
import { formatRows, type Row } from './report.ts';
import { benchScale } from './scale.ts';
import { benchToolkit } from './toolkit.ts';

const ROUNDS = 3;

const PARTS: Readonly<Record<string, (folder: string) => Promise<Row[]> | Row[]>> = {
  site: async (folder) => {
    const { handbook, baseline, rows } = await benchBuilds(folder, ROUNDS);
    return [...rows, ...(await benchPages(join(handbook, 'dist'), join(baseline, 'dist')))];
  },
  toolkit: () => benchToolkit(ROUNDS),
  scale: benchScale,
  flips: benchFlips,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : ['site', 'toolkit'];
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`,
  );
  process.exit(1);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${memory} GB, Node ${process.versions.node}\n`,
);
const folder = mkdtempSync(join(tmpdir(), 'pure-enough-bench-'));
try {
  for (const name of new Set(asked))
    console.log(`${formatRows((await PARTS[name]?.(folder)) ?? [])}\n`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
