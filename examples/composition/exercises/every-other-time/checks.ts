import { scenario } from '../../../checks.ts';
import { composeText } from './solution.ts';

const quote = (text: string): string => `“${text}”`;
const ask = (text: string): string => `${text}?`;

export const checks = [
  scenario(
    'runs the last edit first',
    () => composeText(quote, ask)('Rain'),
    '“Rain?”',
  ),
  scenario(
    'gives the same answer twice',
    () => ['Rain', 'Rain'].map(composeText(quote, ask)),
    ['“Rain?”', '“Rain?”'],
  ),
  scenario('allows no edits', () => composeText()('Rain'), 'Rain'),
];
