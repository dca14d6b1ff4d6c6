// #region live
const startSession = (volume: number) => {
  const startingVolume = () => volume;
  const turnUp = () => (volume += 1);
  return { startingVolume, turnUp };
};

const { startingVolume, turnUp } = startSession(5);

startingVolume(); // => 5
turnUp(); // => 6
startingVolume(); // => 6
// #endregion
