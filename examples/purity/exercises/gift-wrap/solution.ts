export const withGiftWrap = (
  extras: readonly string[],
): readonly string[] =>
  extras.includes('gift wrap') ? extras : [...extras, 'gift wrap'];
