// #region seeker
/** @pure */
export const makeSeeker = (step: number) => {
  const seek = (position: number): number => position + step;
  return seek;
};

const forward = makeSeeker(30);
const back = makeSeeker(-10);

forward(60); // => 90
back(60); // => 50
forward(60); // => 90
// #endregion
