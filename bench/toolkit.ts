import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Row } from './report.ts';
import { CASES } from './toolkit-cases.ts';
import type { Entrant, Sample } from './toolkit-sample.ts';

type Turn = Sample & { readonly contender: string };

const WARM_UP_MS = 150;
const TURN_MS = 10;
const TURNS = 40;

const timeIn = async (worker: Worker, milliseconds: number): Promise<Sample> => {
  worker.postMessage(milliseconds);
  const [sample] = await once(worker, 'message');
  return sample;
};

/**
 * Each contender has its own worker, so that none inherits what the engine learnt from another.
 * They take short turns, because a shared machine's speed can halve from one second to the next.
 */
const race = async (utility: string, contenders: readonly string[]): Promise<Turn[]> => {
  const lanes = contenders.map((contender) => ({
    contender,
    worker: new Worker(new URL('toolkit-sample.ts', import.meta.url), {
      workerData: { utility, contender } satisfies Entrant,
    }),
  }));
  try {
    for (const { worker } of lanes) await timeIn(worker, WARM_UP_MS);
    const turns: Turn[] = [];
    for (let count = 0; count < TURNS; count += 1)
      for (const { contender, worker } of count % 2 ? lanes.toReversed() : lanes)
        turns.push({ contender, ...(await timeIn(worker, TURN_MS)) });
    return turns;
  } finally {
    await Promise.all(lanes.map(({ worker }) => worker.terminate()));
  }
};

const meanMicroseconds = (turns: readonly Turn[]): number =>
  (turns.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / turns.length) * 1000;

const rowOf = (utility: string, turns: readonly Turn[]): Row => {
  if (new Set(turns.map(({ answer }) => answer)).size > 1)
    throw new Error(`The versions of ${utility} give different answers.`);
  const [ours, ...libraries] = [...Map.groupBy(turns, ({ contender }) => contender)].map(
    ([name, own]) => [name, meanMicroseconds(own)] as const,
  );
  return {
    measure: `\`${utility}\``,
    unit: 'µs',
    ours: ours?.[1] ?? Number.NaN,
    other: libraries.toSorted((a, b) => a[1] - b[1])[0],
    target: { ratio: 1.2 },
  };
};

/** Each utility against the fastest library that does the same job. */
export const benchToolkit = async (rounds: number): Promise<Row[]> => {
  const rows: Row[] = [];
  for (const [utility, contenders] of Object.entries(CASES)) {
    const turns: Turn[] = [];
    for (let round = 0; round < rounds; round += 1)
      turns.push(...(await race(utility, Object.keys(contenders))));
    rows.push(rowOf(utility, turns));
  }
  return rows;
};
