export const jumpButtons = (
  lengths: readonly number[],
): (() => number)[] => {
  const buttons: (() => number)[] = [];
  let elapsed = 0;
  for (const seconds of lengths) {
    buttons.push(() => elapsed);
    elapsed += seconds;
  }
  return buttons;
};
