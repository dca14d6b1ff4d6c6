// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { cells, root, undo } from './main.ts';

const cell = (name: string) =>
  cells.find((each) => each.name === name)!;
const enter = (name: string, text: string) => {
  cell(name).input.value = text;
  cell(name).input.dispatchEvent(new window.Event('change'));
};
const shown = (name: string) => [
  cell(name).output.textContent,
  cell(name).input.ariaInvalid,
];

test('recalculates, reports and undoes', () => {
  expect(root.isConnected).toBe(true);
  expect(shown('A1')).toEqual(['', 'false']);
  enter('B1', ' 10 ');
  expect(shown('C4')).toEqual(['= 5', 'false']);
  enter('B1', '0');
  expect(shown('C4')).toEqual(['Division by zero', 'true']);
  undo.click();
  expect([cell('B1').input.value, undo.ariaDisabled]).toEqual([
    '10',
    'false',
  ]);
  undo.click();
  expect([cell('B1').input.value, undo.ariaDisabled]).toEqual([
    '6',
    'true',
  ]);
});
