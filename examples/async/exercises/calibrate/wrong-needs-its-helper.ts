type Job = {
  readonly readings: readonly number[];
  readonly offset: number;
};

const shift = (celsius: number, by: number): number => celsius + by;

export const calibrate = ({ readings, offset }: Job): number[] =>
  readings.map((celsius) => shift(celsius, offset));
