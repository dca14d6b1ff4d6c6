// #region place
export type Place = {
  readonly name: string;
  readonly parent: Place | null;
};

const home: Place = { name: 'home', parent: null };
const photos: Place = { name: 'photos', parent: home };
const beach: Place = { name: 'beach.jpg', parent: photos };
// #endregion

// #region loop
export const pathByLoop = (place: Place | null): string => {
  let path = '';
  let current = place;
  while (current !== null) {
    path = `/${current.name}${path}`;
    current = current.parent;
  }
  return path;
};

pathByLoop(beach); // => '/home/photos/beach.jpg'
// #endregion

// #region recursive
/** @pure */
export const pathOf = (place: Place | null): string => {
  if (place === null) return '';
  return `${pathOf(place.parent)}/${place.name}`;
};

pathOf(beach); // => '/home/photos/beach.jpg'
// #endregion
