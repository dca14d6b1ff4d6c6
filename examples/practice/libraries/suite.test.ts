import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../../toolkit/deep-freeze.ts';
import type { Run } from './runs.ts';
import { versions } from './suite.ts';

const run = (runner: string, metres: number, finished = true) => ({
  runner,
  metres,
  finished,
});

describe.each(Object.entries(versions))('%s', (name, leaders) => {
  const board = (...runs: Run[]) =>
    leaders(deepFreeze(runs)).map(
      ({ runner, metres }) => `${runner} ${metres}`,
    );

  test('gives an empty board for no runs', () => {
    expect(board()).toEqual([]);
  });

  test('counts only finished runs', () => {
    expect(
      board(run('fox', 5), run('fox', 7, false), run('owl', 9, false)),
    ).toEqual(['fox 5']);
  });

  test('adds up, and keeps the three longest', () => {
    expect(
      board(
        run('elk', 9),
        run('fox', 1),
        run('owl', 60),
        run('hare', 70),
        run('owl', 40),
      ),
    ).toEqual(['owl 100', 'hare 70', 'elk 9']);
  });

  test('settles a tie by name', () => {
    expect(board(run('owl', 5), run('elk', 5), run('fox', 5))).toEqual([
      'elk 5',
      'fox 5',
      'owl 5',
    ]);
  });

  test('takes "constructor" for a name like any other', () => {
    expect(board(run('constructor', 5))).toEqual(['constructor 5']);
  });

  test('puts capitals first, unless it compares by locale', () => {
    const first = name === 'plain' ? 'ant 1' : 'Bee 1';
    expect(board(run('ant', 1), run('Bee', 1))[0]).toBe(first);
  });
});
