export const boxSizes = (items: number, perBox: number): number[] => {
  const fullBoxes = Math.floor(items / perBox);
  return [...Array<number>(fullBoxes).fill(perBox), items % perBox];
};
