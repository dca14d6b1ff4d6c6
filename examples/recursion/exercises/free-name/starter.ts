export const freeName = (
  name: string,
  taken: readonly string[],
): string => {
  return name;
};
