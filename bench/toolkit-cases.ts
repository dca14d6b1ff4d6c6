// The same work through the toolkit, which comes first, and through each library that can do it.
import * as esToolkit from 'es-toolkit';
import { pipe as esPipe } from 'es-toolkit/fp';
import * as ramda from 'ramda';
import * as remeda from 'remeda';
import { chunk } from '../examples/toolkit/chunk.ts';
import { curry } from '../examples/toolkit/curry.ts';
import { flow } from '../examples/toolkit/flow.ts';
import { memoize } from '../examples/toolkit/memoize.ts';
import { partition } from '../examples/toolkit/partition.ts';
import { pipe } from '../examples/toolkit/pipe.ts';
import { uniqueBy } from '../examples/toolkit/unique-by.ts';

type Item = { readonly id: number; readonly group: number };

/** Sets up, and gives the work to time. */
type Contender = () => () => unknown;

const ITEMS: readonly Item[] = Array.from({ length: 10_000 }, (_, id) => ({
  id,
  group: (id * 7919) % 1000,
}));

const add = (n: number): number => n + 3;
const double = (n: number): number => n * 2;
const wrap = (n: number): number => n % 1000;
const sum = (a: number, b: number, c: number): number => a + b + c;
const isEven = ({ id }: Item): boolean => id % 2 === 0;
const groupOf = ({ group }: Item): number => group;

/** Calls a function once for each item. */
const calls =
  (make: () => (n: number) => number): Contender =>
  () => {
    const fn = make();
    return () => ITEMS.reduce((total, { group }) => total + fn(group), 0);
  };

const threeCalls = (curried: (a: number) => (b: number) => (c: number) => number): Contender =>
  calls(() => (n) => curried(n)(1)(2));

export const CASES: Readonly<Record<string, Readonly<Record<string, Contender>>>> = {
  pipe: {
    toolkit: calls(() => (n) => pipe(n, add, double, wrap)),
    Remeda: calls(() => (n) => remeda.pipe(n, add, double, wrap)),
    Ramda: calls(() => (n) => ramda.flow(n, [add, double, wrap])),
    'es-toolkit': calls(() => (n) => esPipe(n, add, double, wrap)),
  },
  flow: {
    toolkit: calls(() => flow(add, double, wrap)),
    Remeda: calls(() => remeda.piped(add, double, wrap)),
    Ramda: calls(() => ramda.pipe(add, double, wrap)),
    'es-toolkit': calls(() => esToolkit.flow(add, double, wrap)),
  },
  curry: {
    toolkit: threeCalls(curry(sum)),
    Ramda: threeCalls(ramda.curry(sum)),
    'es-toolkit': threeCalls(esToolkit.curry(sum)),
  },
  memoize: {
    toolkit: calls(() => memoize(double)),
    Ramda: calls(() => ramda.memoizeWith(String, double)),
    'es-toolkit': calls(() => esToolkit.memoize(double)),
  },
  partition: {
    toolkit: () => () => partition(ITEMS, isEven),
    Remeda: () => () => remeda.partition(ITEMS, isEven),
    Ramda: () => () => ramda.partition(isEven, ITEMS),
    'es-toolkit': () => () => esToolkit.partition(ITEMS, isEven),
  },
  uniqueBy: {
    toolkit: () => () => uniqueBy(ITEMS, groupOf),
    Remeda: () => () => remeda.uniqueBy(ITEMS, groupOf),
    Ramda: () => () => ramda.uniqBy(groupOf, ITEMS),
    'es-toolkit': () => () => esToolkit.uniqBy(ITEMS, groupOf),
  },
  chunk: {
    toolkit: () => () => chunk(ITEMS, 8),
    Remeda: () => () => remeda.chunk(ITEMS, 8),
    Ramda: () => () => ramda.splitEvery(8, ITEMS),
    'es-toolkit': () => () => esToolkit.chunk(ITEMS, 8),
  },
};
