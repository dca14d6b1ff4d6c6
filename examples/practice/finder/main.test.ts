// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { panel } from './main.ts';

const { field, list, status, previous, next } = panel;
const type = (text: string) => {
  field.value = text;
  field.dispatchEvent(new window.Event('input'));
};

test('pages and searches', () => {
  expect(panel.root.isConnected).toBe(true);
  next.click();
  next.click();
  expect([status.textContent, list.textContent]).toEqual([
    'Page 3 of 3',
    'Pumpkin pieRatatouille',
  ]);
  expect([previous.ariaDisabled, next.ariaDisabled]).toEqual([
    'false',
    'true',
  ]);
  previous.click();
  expect(status.textContent).toBe('Page 2 of 3');
  type('zzz');
  expect(status.textContent).toBe('No recipes');
});
