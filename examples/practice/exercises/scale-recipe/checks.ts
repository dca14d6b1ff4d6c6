import { returns } from '../../../checks.ts';
import { shoppingList } from './solution.ts';

const crumble = {
  serves: 4,
  ingredients: [
    { name: 'apples', grams: 600 },
    { name: 'butter', grams: 75 },
  ],
};

export const checks = [
  returns(
    'doubles for eight',
    shoppingList,
    [crumble, 8],
    ['1200 g apples', '150 g butter'],
  ),
  returns(
    'rounds to whole grams',
    shoppingList,
    [crumble, 1],
    ['150 g apples', '19 g butter'],
  ),
  returns(
    'forgets the call before',
    shoppingList,
    [crumble, 4],
    ['600 g apples', '75 g butter'],
  ),
];

export const types = () =>
  shoppingList({ serves: 1, ingredients: [] } as const, 2);
