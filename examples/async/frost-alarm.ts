import type { Observable } from './observable.ts';

// #region reducer
type Alarm = 'quiet' | 'ringing' | 'silenced';
type Happening =
  | { readonly kind: 'reading'; readonly celsius: number }
  | { readonly kind: 'silence' };

/** @pure */
export const nextAlarm = (alarm: Alarm, event: Happening): Alarm => {
  if (event.kind === 'silence') {
    return alarm === 'ringing' ? 'silenced' : alarm;
  }
  if (event.celsius >= 2) return 'quiet';
  return alarm === 'quiet' && event.celsius < 0 ? 'ringing' : alarm;
};
// #endregion

// #region replay
import { scan } from '../toolkit/scan.ts';

const night: readonly Happening[] = [
  { kind: 'reading', celsius: -1 },
  { kind: 'silence' },
  { kind: 'reading', celsius: -3 },
  { kind: 'reading', celsius: 4 },
];

scan<Happening, Alarm>(night, nextAlarm, 'quiet');
// => ['quiet', 'ringing', 'silenced', 'silenced', 'quiet']
// #endregion

// #region live
const scanObservable =
  <T, State>(
    source: Observable<T>,
    reducer: (state: State, value: T) => State,
    initial: State,
  ): Observable<State> =>
  (listener) => {
    let state = initial;
    return source((value) => {
      state = reducer(state, value);
      listener(state);
    });
  };

const recording: Observable<Happening> = (listener) => {
  for (const event of night) listener(event);
  return () => {};
};

scanObservable(recording, nextAlarm, 'quiet')(console.log);
// logs ringing
// logs silenced
// logs silenced
// logs quiet
// #endregion
