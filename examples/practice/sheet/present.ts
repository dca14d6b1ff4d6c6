import { mapResult } from '../../toolkit/result.ts';
import { calculate } from './calculate.ts';
import type { Answer } from './evaluate.ts';
import { PICNIC, type Sheet } from './sheet.ts';

// #region present
import { flow } from '../../toolkit/flow.ts';

const rounded = (value: number): number => Number(value.toFixed(2));

const caption = flow(
  (answer: Answer) => mapResult(answer, rounded),
  (answer) => (answer.ok ? `= ${answer.value}` : answer.error),
);

/** @pure */
export const present = (sheet: Sheet) =>
  [...calculate(sheet)].map(([name, answer]) => {
    const text = sheet[name] ?? '';
    const isFormula = text.startsWith('=');
    const note = isFormula ? caption(answer) : '';
    return { name, text, note, isWrong: isFormula && !answer.ok };
  });

present({ ...PICNIC, B1: '7' }).at(-1);
// => { name: 'C4', text: '=C3/B1', note: '= 5.64', isWrong: false }
// #endregion
