export const withGiftWrap = (
  extras: readonly string[],
): readonly string[] => [...new Set([...extras, 'gift wrap'])];
