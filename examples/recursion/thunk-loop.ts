import { historyOf, type Version } from './versions.ts';

// #region by-hand
type Step = number | (() => Step);

const addBytes = (version: Version | null, total: number): Step =>
  version === null
    ? total
    : () => addBytes(version.previous, total + version.bytes);

let step = addBytes(historyOf(100_000), 0);
while (typeof step === 'function') step = step();

step; // => 1_000_000
// #endregion

// #region function-result
const runThunks = (start: unknown): unknown => {
  let result = start;
  while (typeof result === 'function') result = result();
  return result;
};

const openViewer = () => 'viewer opened';
const chooseAction = (name: string): unknown =>
  name.endsWith('.bak')
    ? () => chooseAction(name.slice(0, -4))
    : openViewer;

runThunks(chooseAction('beach.jpg.bak')); // => 'viewer opened'
// #endregion
