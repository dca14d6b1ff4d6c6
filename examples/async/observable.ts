// #region observable
export type Observable<T> = (
  listener: (value: T) => void,
) => () => void;

export const fromEvent =
  (target: EventTarget, type: string): Observable<Event> =>
  (listener) => {
    const forward = (event: Event) => listener(event);
    target.addEventListener(type, forward);
    return () => target.removeEventListener(type, forward);
  };

export const mapObservable =
  <T, Out>(
    source: Observable<T>,
    transform: (value: T) => Out,
  ): Observable<Out> =>
  (listener) =>
    source((value) => listener(transform(value)));
// #endregion

// #region gauge
const gauge = new EventTarget();
const tip = () => gauge.dispatchEvent(new Event('tip'));
const rainfall = mapObservable(fromEvent(gauge, 'tip'), () => 0.5);

const heard: number[] = [];
tip();
const stop = rainfall((millimetres) => heard.push(millimetres));
tip();
tip();
stop();
tip();

heard; // => [0.5, 0.5]
// #endregion
