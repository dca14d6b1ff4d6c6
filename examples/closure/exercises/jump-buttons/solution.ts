export const jumpButtons = (
  lengths: readonly number[],
): (() => number)[] => {
  const buttons: (() => number)[] = [];
  let elapsed = 0;
  for (const seconds of lengths) {
    const start = elapsed;
    buttons.push(() => start);
    elapsed += seconds;
  }
  return buttons;
};
