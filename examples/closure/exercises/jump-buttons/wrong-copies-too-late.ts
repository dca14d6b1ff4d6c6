export const jumpButtons = (lengths: readonly number[]) => {
  const buttons: (() => number)[] = [];
  let elapsed = 0;
  for (const seconds of lengths) {
    buttons.push(() => {
      const start = elapsed;
      return start;
    });
    elapsed += seconds;
  }
  return buttons;
};
