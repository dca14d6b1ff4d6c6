export const freeName = (
  name: string,
  taken: readonly string[],
): string =>
  taken.includes(name) ? freeName(`${name} copy`, taken) : name;
