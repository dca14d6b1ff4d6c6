export const freeName = (
  name: string,
  taken: readonly string[],
): string => (taken.includes(name) ? `${name} copy` : name);
