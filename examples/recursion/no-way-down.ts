// #region missed
const parentOf = (path: string) => path.replace(/\/[^/]*$/, '');

const depthOf = (path: string): number =>
  path === '' ? 0 : 1 + depthOf(parentOf(path));

depthOf('/home/photos'); // => 2

parentOf('home'); // => 'home'
depthOf('home/photos');
// throws RangeError: Maximum call stack size exceeded
// #endregion
