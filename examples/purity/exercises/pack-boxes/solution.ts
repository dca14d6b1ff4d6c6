export const boxSizes = (items: number, perBox: number): number[] => {
  const full = Array<number>(Math.floor(items / perBox)).fill(perBox);
  const rest = items % perBox;
  return rest > 0 ? [...full, rest] : full;
};
