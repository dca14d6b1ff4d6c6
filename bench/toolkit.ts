import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { median } from './measure.ts';
import type { Row } from './report.ts';
import { CASES } from './toolkit-cases.ts';

type Sample = { readonly milliseconds: number; readonly answer: string };

/** A process for each sample, so that no contender inherits what the engine learnt from another. */
const sample = (utility: string, contender: string): Sample =>
  JSON.parse(
    execFileSync(
      process.execPath,
      [join(import.meta.dirname, 'toolkit-sample.ts'), utility, contender],
      { encoding: 'utf8' },
    ),
  );

/** Each utility against the fastest library that does the same job. */
export const benchToolkit = (rounds: number): Row[] =>
  Object.entries(CASES).map(([utility, contenders]) => {
    const names = Object.keys(contenders);
    const samples = Array.from({ length: rounds }, () =>
      names.map((name) => sample(utility, name)),
    );
    if (new Set(samples.flat().map(({ answer }) => answer)).size > 1)
      throw new Error(`The versions of ${utility} give different answers.`);
    const times = names.map((name, at): [string, number] => [
      name,
      median(samples.map((round) => round[at]?.milliseconds ?? Number.NaN)),
    ]);
    const [ours, ...libraries] = times;
    return {
      measure: `\`${utility}\``,
      unit: 'µs',
      ours: (ours?.[1] ?? Number.NaN) * 1000,
      other: libraries
        .map(([name, time]) => [name, time * 1000] as const)
        .toSorted((a, b) => a[1] - b[1])[0],
      target: { ratio: 1.2 },
    };
  });
