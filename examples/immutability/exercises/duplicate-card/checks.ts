import { returns, scenario } from '../../../checks.ts';
import { duplicate } from './solution.ts';

const makeCard = (id: number) => ({
  id,
  due: new Date('2026-03-02'),
  steps: [{ text: 'Reproduce', done: false }],
});

export const checks = [
  returns(
    'changes only the id',
    duplicate,
    [makeCard(1), 2],
    makeCard(2),
  ),
  scenario(
    'ticking a step of the duplicate leaves the original',
    () => {
      const card = makeCard(1);
      for (const step of duplicate(card, 2).steps) step.done = true;
      return card.steps;
    },
    [{ text: 'Reproduce', done: false }],
  ),
  scenario(
    'postponing the duplicate leaves the original',
    () => {
      const card = makeCard(1);
      duplicate(card, 2).due.setUTCFullYear(2030);
      return card.due.getUTCFullYear();
    },
    2026,
  ),
];
