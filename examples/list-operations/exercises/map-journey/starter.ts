type Journey<Stop> = {
  readonly fare: number;
  readonly from: Stop;
  readonly via: readonly Stop[];
  readonly to: Stop;
};

export const mapJourney = <In, Out>(
  journey: Journey<In>,
  transform: (stop: In) => Out,
): Journey<Out> => {
  throw new Error('Not written yet');
};
