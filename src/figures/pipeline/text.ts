import { count } from '../markup.ts';
import { tick, type Outline } from '../outline.ts';
import type { Pipeline, Stage, Visit } from './record.ts';

const contentOf = ({ form, items, more }: Stage): string => {
  const list = [...items, ...(more > 0 ? [`… ${more} more`] : [])].join(', ');
  if (form === 'lazy')
    return `an iterator, from which ${list ? `came ${tick(list)}` : 'nothing was pulled'}`;
  return tick(form === 'list' ? `[${list}]` : list);
};

export const describeStage = (stage: Stage, index: number): string =>
  `${tick(stage.code)} ${index === 0 ? 'is' : 'gives'} ${contentOf(stage)}${stage.unchanged ? ' unchanged' : ''}${stage.type ? `, of type ${tick(stage.type)}` : ''}.`;

export const describeVisit = ({ stages }: Pipeline, { step, item, gives, kept }: Visit): string => {
  const label = tick(stages[step]?.label ?? '');
  if (kept !== undefined) return `${label} ${kept ? 'keeps' : 'drops'} ${tick(item)}.`;
  return `${label} takes ${tick(item)}${gives === undefined ? '' : ` and gives ${tick(gives)}`}.`;
};

/** Whether an item reached a later step before an earlier step had seen every item. */
const isInterleaved = ({ visits }: Pipeline): boolean =>
  visits.some(({ step }, index) => step < (visits[index - 1]?.step ?? 0));

export const summarisePipeline = (run: Pipeline): string => {
  const { name, stages, visits } = run;
  if (new Set(visits.map(({ step }) => step)).size < 2)
    return `${tick(name)}: ${count(stages.length - 1, 'step')}, from top to bottom.`;
  const order = isInterleaved(run)
    ? 'each item goes as far as it can before the next is pulled'
    : 'each step finishes before the next begins';
  return `${tick(name)}: ${order} (${count(visits.length, 'visit')}).`;
};

export const outlinePipeline = (run: Pipeline): Outline[] => {
  const stages = run.stages.map((stage, index) => ({ text: describeStage(stage, index) }));
  const visits = run.visits.map((visit) => ({ text: describeVisit(run, visit) }));
  return [
    { text: summarisePipeline(run), items: stages },
    ...(visits.length > 0 ? [{ text: 'In order of time:', items: visits }] : []),
  ];
};
