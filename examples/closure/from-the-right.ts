// #region right
import { partialRight } from '../toolkit/partial-right.ts';
import { unary } from '../toolkit/unary.ts';

const shorten = (title: string, width: number): string =>
  title.slice(0, width);

const forWatch = partialRight(shorten, 5);
const queue = ['Night Bus', 'Paper Kites'];

forWatch('Night Bus'); // => 'Night'
queue.map(forWatch); // => ['', 'P']
queue.map(unary(forWatch)); // => ['Night', 'Paper']
// #endregion
