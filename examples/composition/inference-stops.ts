import { flow } from '../toolkit/flow.ts';
import { pipe } from '../toolkit/pipe.ts';
import type { Step } from '../toolkit/step.ts';
import { lower, toWords } from './text.ts';

// #region first
// @ts-expect-error TS18046
const unsure = flow((title) => title.slice(0, 5), lower);

const tag = flow((title: string) => title.slice(0, 5), lower);

unsure('Ferry late'); // => 'ferry'
tag('Ferry late'); // => 'ferry'
// #endregion

// #region spread
const houseStyle: readonly Step<string, string>[] = [
  (text) => text.trim(),
  (text) => text.replaceAll('&', 'and'),
];

// @ts-expect-error TS2556
pipe(' Wind & rain ', ...houseStyle); // => 'Wind and rain'

houseStyle.reduce((text, edit) => edit(text), ' Wind & rain ');
// => 'Wind and rain'
// #endregion

// #region any
const savedWords = (json: string): readonly string[] =>
  pipe(json, JSON.parse, (draft) => draft.titel, toWords);

savedWords('{ "title": "Ferry late" }'); // throws TypeError
// #endregion
