import { quote, type Refusal } from './quote.ts';
// #region edge
import { unwrapOr } from '../toolkit/result.ts';

const advice: Record<Refusal, string> = {
  'no-such-room': 'Choose a room from the list.',
  'too-small': 'Try a larger room.',
};

const quoteLabel = (name: string, people: number): string => {
  const rate = quote(name, people);
  return rate.ok ? `£${rate.value} an hour` : advice[rate.error];
};

quoteLabel('Attic', 2); // => '£15 an hour'
quoteLabel('Attic', 6); // => 'Try a larger room.'
unwrapOr(quote('Attic', 6), Infinity); // => Infinity
// #endregion
