import { lower } from './text.ts';

// #region pipe
type Edit = (text: string) => string;

const pipeText = (text: string, ...edits: readonly Edit[]): string =>
  edits.reduce((soFar, edit) => edit(soFar), text);

const label: Edit = (text) => `LIVE: ${text}`;

pipeText('Flood', lower, label); // => 'LIVE: flood'
pipeText('Flood'); // => 'Flood'
// #endregion

// #region flow
const flowText =
  (...edits: readonly Edit[]): Edit =>
  (text) =>
    edits.reduce((soFar, edit) => edit(soFar), text);

const composeText =
  (...edits: readonly Edit[]): Edit =>
  (text) =>
    edits.reduceRight((soFar, edit) => edit(soFar), text);

flowText(lower, label)('Flood'); // => 'LIVE: flood'
composeText(lower, label)('Flood'); // => 'live: flood'
// #endregion
