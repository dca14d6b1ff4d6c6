let drawings = 0;
const drawCover = (title: string): string => {
  drawings += 1;
  return `drawing of ${title}`;
};

// #region thunk
const coverOr = (stored: string | undefined, fallback: () => string) =>
  stored ?? fallback();

coverOr('bus.jpg', () => drawCover('Night Bus')); // => 'bus.jpg'
drawings; // => 0

const drawLowTide = () => drawCover('Low Tide');

coverOr(undefined, drawLowTide); // => 'drawing of Low Tide'
coverOr(undefined, drawLowTide); // => 'drawing of Low Tide'
drawings; // => 2
// #endregion
