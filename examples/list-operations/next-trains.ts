import { trains, type Train } from './timetable.ts';

// #region loop
/** @pure */
export const boardByLoop = (all: readonly Train[], now: number) => {
  const coming: { to: string; due: number }[] = [];
  for (const { to, leaves, delay } of all) {
    const due = leaves + delay;
    if (due >= now) coming.push({ to, due });
  }
  coming.sort((a, b) => a.due - b.due);
  const places: string[] = [];
  for (const { to } of coming) places.push(to);
  return places;
};

boardByLoop(trains, 579); // => ['York', 'Hull', 'Leeds']
// #endregion

// #region chain
/** @pure */
export const boardByChain = (all: readonly Train[], now: number) =>
  all
    .map(({ to, leaves, delay }) => ({ to, due: leaves + delay }))
    .filter(({ due }) => due >= now)
    .toSorted((a, b) => a.due - b.due)
    .map(({ to }) => to);

boardByChain(trains, 579); // => ['York', 'Hull', 'Leeds']
// #endregion
