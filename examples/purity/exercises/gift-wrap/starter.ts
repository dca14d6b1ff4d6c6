export const withGiftWrap = (
  extras: readonly string[],
): readonly string[] => [...extras, 'gift wrap'];
