export const boxSizes = (items: number, perBox: number): number[] => {
  if (items === 0) return [];
  const fullBoxes = Math.floor(items / perBox);
  return [...Array<number>(fullBoxes).fill(perBox), items % perBox];
};
