// #region retained
const holdsSamples = (samples: Float32Array) => {
  return () => `${samples.length / 44_100} seconds`;
};

const holdsNumber = (samples: Float32Array) => {
  const seconds = samples.length / 44_100;
  return () => `${seconds} seconds`;
};

holdsSamples(new Float32Array(88_200))(); // => '2 seconds'
holdsNumber(new Float32Array(88_200))(); // => '2 seconds'
// #endregion
