// Times one contender of one case, and prints the result as JSON.
import { hash } from 'node:crypto';
import { Bench } from 'tinybench';
import { CASES } from './toolkit-cases.ts';

const [utility = '', contender = ''] = process.argv.slice(2);
const work = CASES[utility]?.[contender]?.();
if (!work) throw new Error(`There is no ${contender} version of ${utility}.`);

let answer: unknown;
const bench = new Bench({ time: 200, warmupTime: 100, throws: true });
const [task] = bench.add(utility, () => void (answer = work())).runSync();
const milliseconds = task && 'latency' in task.result ? task.result.latency.p50 : Number.NaN;
console.log(JSON.stringify({ milliseconds, answer: hash('sha1', JSON.stringify(answer)) }));
