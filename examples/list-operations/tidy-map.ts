// #region tidy
const tidyMap = <In, Out>(items: In[], transform: (item: In) => Out) =>
  items
    .map((item) => transform(item))
    .filter((result) => result !== undefined);

const platforms = new Map([['York', '4']]);
const lookUp = (to: string) => platforms.get(to);
const label = (platform?: string) => platform ?? 'wait';

tidyMap(tidyMap(['York', 'Hull'], lookUp), label); // => ['4']
tidyMap(['York', 'Hull'], (to) => label(lookUp(to))); // => ['4', 'wait']
// #endregion
