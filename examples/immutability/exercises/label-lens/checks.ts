import { returns, scenario } from '../../../checks.ts';
import { hasLabel } from './solution.ts';

export const checks = [
  scenario(
    'reads whether the label is there',
    () =>
      ['bug', 'urgent'].map((label) =>
        hasLabel(label).get(new Set(['bug'])),
      ),
    [true, false],
  ),
  returns(
    'setting true adds the label',
    hasLabel('urgent').set,
    [new Set(['bug']), true],
    new Set(['bug', 'urgent']),
  ),
  returns(
    'setting false removes it',
    hasLabel('urgent').set,
    [new Set(['bug', 'urgent']), false],
    new Set(['bug']),
  ),
  returns(
    'setting what is already so changes nothing',
    hasLabel('bug').set,
    [new Set(['bug']), true],
    new Set(['bug']),
  ),
];
