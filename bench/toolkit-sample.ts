// A worker that holds one contender of one case, and times it briefly whenever it is asked.
import { hash } from 'node:crypto';
import { parentPort, workerData } from 'node:worker_threads';
import { Bench } from 'tinybench';
import { CASES } from './toolkit-cases.ts';

export type Entrant = { readonly utility: string; readonly contender: string };
export type Sample = { readonly milliseconds: number; readonly answer: string };

const { utility, contender }: Entrant = workerData;
const work = CASES[utility]?.[contender]?.();
if (!work) throw new Error(`There is no ${contender} version of ${utility}.`);

let answer: unknown;
const call = (): void => void (answer = work());

parentPort?.on('message', (time: number) => {
  const bench = new Bench({ time, iterations: 3, warmup: false, throws: true });
  const [task] = bench.add(utility, call).runSync();
  parentPort?.postMessage({
    milliseconds: task && 'latency' in task.result ? task.result.latency.p50 : Number.NaN,
    answer: hash('sha1', JSON.stringify(answer)),
  } satisfies Sample);
});
