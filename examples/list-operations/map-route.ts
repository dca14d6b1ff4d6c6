import { clock } from './timetable.ts';

// #region route
type Route<Stop> = {
  readonly stop: Stop;
  readonly onward: readonly Route<Stop>[];
};

/** @pure */
const mapRoute = <In, Out>(
  route: Route<In>,
  transform: (stop: In) => Out,
): Route<Out> => ({
  stop: transform(route.stop),
  onward: route.onward.map((branch) => mapRoute(branch, transform)),
});

const end = <Stop>(stop: Stop): Route<Stop> => ({ stop, onward: [] });

mapRoute({ stop: 545, onward: [end(562), end(598)] }, clock);
// => { stop: '09:05', onward: [end('09:22'), end('09:58')] }
// #endregion
