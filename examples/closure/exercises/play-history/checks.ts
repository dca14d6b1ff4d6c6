import { scenario } from '../../../checks.ts';
import { makeHistory } from './solution.ts';

export const checks = [
  scenario(
    'keeps the latest titles, newest first',
    () => {
      const { record, recent } = makeHistory(2);
      record('Night Bus');
      record('Low Tide');
      record('Static');
      return recent();
    },
    ['Static', 'Low Tide'],
  ),
  scenario(
    'two histories are independent',
    () => {
      const kitchen = makeHistory(2);
      const car = makeHistory(2);
      kitchen.record('Night Bus');
      return car.recent();
    },
    [],
  ),
  scenario(
    'a caller cannot change the history',
    () => {
      const { record, recent } = makeHistory(2);
      record('Night Bus');
      // As a careless JavaScript caller might.
      Reflect.set(recent(), 0, 'Static');
      return recent();
    },
    ['Night Bus'],
  ),
];

export const types = () => {
  // @ts-expect-error TS2345 a title is a string
  makeHistory(2).record(7);
};
