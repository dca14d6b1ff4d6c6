import type { Fault } from '../example/fault.ts';
import { contain } from '../gate/run/contain.ts';
import { format } from '../runtime/format.ts';
import { link, type Exports, type Program } from '../runtime/link.ts';
import { recordCallStack, type CallStack } from './call-stack/record.ts';
import { recordClosure, type Closure } from './closure/record.ts';
import { recordPipeline, type Pipeline } from './pipeline/record.ts';
import { isProblem, RECORDER, type Recorder } from './recorder.ts';
import { recordSharing } from './sharing/record.ts';
import type { Sharing } from './sharing/compare.ts';
import type { View } from './shot.ts';

export type RecordingOf = {
  Pipeline: Pipeline;
  CallStack: CallStack;
  Sharing: Sharing;
  Closure: Closure;
};
export type Recording = RecordingOf[View];

/** By the key of their shot. */
export type Recordings = Readonly<Record<string, Recording>>;

/** A shot made ready to run in another process. */
export type Take = {
  readonly key: string;
  readonly view: View;
  readonly line: number;
  readonly setup: unknown;
  readonly programs: Readonly<Record<string, Program>>;
};

const RECORDERS: Readonly<Record<View, (setup: never) => Recorder<Recording>>> = {
  Pipeline: recordPipeline,
  CallStack: recordCallStack,
  Sharing: recordSharing,
  Closure: recordClosure,
};

type Job = { readonly path: string; readonly browser: boolean; readonly takes: readonly Take[] };

/** Runs an example once for each take. No claim is judged here, so a probe cannot sway a verdict. */
export const recordFigures = async (
  { path, browser, takes }: Job,
  importLibrary: (name: string) => Promise<Exports>,
): Promise<{ faults: Fault[]; figures: Recordings }> => {
  const faults: Fault[] = [];
  const figures: Record<string, Recording> = {};
  for (const { key, view, line, setup, programs } of takes) {
    // The setup was made by the planner of the same view.
    const { hooks, finish } = RECORDERS[view](setup as never);
    const [mishap] = await contain({ browser }, () => {
      Object.assign(globalThis, { [RECORDER]: hooks });
      return link({ programs, importLibrary })(path);
    });
    const result = finish();
    // A probe adds frames, so a deep call elsewhere in the file may overflow. A stack that was
    // recorded to its end before that is still true.
    if (mishap && (view !== 'CallStack' || isProblem(result))) {
      faults.push({
        kind: 16,
        path,
        line,
        expected: `an example that runs while <${view}> records it`,
        found: `${mishap.how} ${format(mishap.error)}`,
        remedy: 'Move what the figure draws above the code that fails, or into a file of its own.',
      });
    } else if (isProblem(result)) faults.push({ kind: 16, path, line, ...result });
    else figures[key] = result;
  }
  return { faults, figures };
};
