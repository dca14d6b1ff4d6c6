type Job = { readonly readings: number[]; readonly offset: number };

const shift = (celsius: number, by: number): number => celsius + by;

export const calibrate = ({ readings, offset }: Job): void => {
  readings.forEach((celsius, index) => {
    readings[index] = shift(celsius, offset);
  });
};
