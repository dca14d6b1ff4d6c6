// #region constant
import { constant } from '../toolkit/constant.ts';

const startSession = (volume: number) => {
  // #highlight
  const startingVolume = constant(volume);
  const turnUp = () => (volume += 1);
  return { startingVolume, turnUp };
};

const { startingVolume, turnUp } = startSession(5);

turnUp(); // => 6
startingVolume(); // => 5
// #endregion
