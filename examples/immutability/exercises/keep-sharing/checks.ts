import { returns, scenario } from '../../../checks.ts';
import { handOver } from './solution.ts';

const copy = { title: 'Write copy', owner: 'Ines' };
const login = { title: 'Fix login', owner: 'Tom' };

export const checks = [
  returns(
    'gives the cards of one owner to another',
    handOver,
    [[copy, login], 'Tom', 'Yuki'],
    [copy, { title: 'Fix login', owner: 'Yuki' }],
  ),
  scenario(
    'shares a card that did not change',
    () => handOver([copy, login], 'Tom', 'Yuki')[0] === copy,
    true,
  ),
  scenario(
    'gives the same array when the owner has no cards',
    () => {
      const cards = [copy, login];
      return handOver(cards, 'Yuki', 'Tom') === cards;
    },
    true,
  ),
];
