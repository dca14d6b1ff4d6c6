let drawings = 0;
const drawCover = (title: string): string => {
  drawings += 1;
  return `drawing of ${title}`;
};

// #region remember
const remember = (draw: (title: string) => string) => {
  const cache = new Map<string, string>();
  return (title: string): string => {
    const result = cache.get(title) ?? draw(title);
    cache.set(title, result);
    return result;
  };
};

const coverFor = remember(drawCover);

coverFor('Low Tide'); // => 'drawing of Low Tide'
coverFor('Night Bus'); // => 'drawing of Night Bus'
coverFor('Low Tide'); // => 'drawing of Low Tide'
drawings; // => 2
// #endregion
