type Job = {
  readonly readings: readonly number[];
  readonly offset: number;
};

export const calibrate = ({ readings, offset }: Job): number[] =>
  readings.map((celsius) => celsius + offset);
