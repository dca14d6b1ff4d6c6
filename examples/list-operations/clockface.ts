import { clock } from './timetable.ts';

// #region generator
export function* departures(first: number, gap: number) {
  for (let time = first; ; time += gap) yield time;
}

const shuttle = departures(360, 20);

shuttle.next(); // => { value: 360, done: false }
shuttle.next(); // => { value: 380, done: false }
// #endregion

// #region step
function* keep<T>(items: Iterable<T>, test: (item: T) => boolean) {
  for (const item of items) if (test(item)) yield item;
}

const [next, after] = keep(departures(360, 20), (time) => time >= 540);

[next, after]; // => [540, 560]
// #endregion

// #region once
const morning = departures(360, 20).take(2).map(clock);

morning.toArray(); // => ['06:00', '06:20']
morning.toArray(); // => []
// #endregion
