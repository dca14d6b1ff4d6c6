// The Vitest file that runs the examples and exercises of a plan. Verdicts go to the journal.
import { join } from 'node:path';
import { test, vi } from 'vitest';
import { runExample, type Loader } from './example.ts';
import { runExercise } from './exercise.ts';
import { currentPlan, record } from './protocol.ts';

const { root, jobs } = currentPlan();

const loader: Loader = {
  importExample: (path) => {
    vi.resetModules();
    return import(/* @vite-ignore */ join(root, path));
  },
  importLibrary: (name) => import(/* @vite-ignore */ name),
};

for (const job of jobs.filter((each) => each.kind !== 'test')) {
  test(job.path, async () => {
    record({ event: 'start', path: job.path });
    const outcome =
      job.kind === 'example' ? await runExample(job, loader) : await runExercise(job, loader);
    record({ event: 'done', path: job.path, outcome });
  });
}
