import { partial } from '../../toolkit/partial.ts';

// #region use
const price = (symbol: string, cents: number): string =>
  `${symbol}${(cents / 100).toFixed(2)}`;

const inPounds = partial(price, '£');

[250, 1999].map(inPounds); // => ['£2.50', '£19.99']
// #endregion

// #region edges
const queue = ['intro'];
const countQueue = partial((tracks: string[]) => tracks.length, queue);

countQueue(); // => 1
queue.push('outro');
countQueue(); // => 2
// #endregion
