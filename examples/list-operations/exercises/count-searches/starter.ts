export const countSearches = (
  words: readonly string[],
): Map<string, number> => {
  const totals = words.reduce<Record<string, number>>(
    (counts, word) => ({ ...counts, [word]: (counts[word] ?? 0) + 1 }),
    {},
  );
  return new Map(Object.entries(totals));
};
