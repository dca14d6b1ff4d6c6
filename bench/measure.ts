import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';

export type Cost = { readonly seconds: number; readonly megabytes: number };

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;

/** The resident memory of a process and all its descendants, in megabytes. */
const memoryUnder = async (root: number): Promise<number> => {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const total = (pid: number): number =>
    rows.reduce((sum, [own = 0, parent, kilobytes = 0]) => {
      if (own === pid) return sum + kilobytes;
      return parent === pid ? sum + total(own) : sum;
    }, 0);
  return total(root) / 1000;
};

/** Runs Node in `cwd`, and tells how long it took and the most memory that its processes held at once. */
export const measure = async (cwd: string, ...args: readonly string[]): Promise<Cost> => {
  const start = performance.now();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, BASE_PATH: '', SITE_URL: '', ASTRO_TELEMETRY_DISABLED: '1' },
  });
  let [log, megabytes] = ['', 0];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (log += data));
  const sampler = setInterval(async () => {
    const now = await memoryUnder(child.pid ?? 0);
    megabytes = Math.max(megabytes, now);
  }, 250);
  const [status] = await once(child, 'close');
  clearInterval(sampler);
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${log.slice(-3000)}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
};
