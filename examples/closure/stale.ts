// #region stale
const player = { volume: 5 };

const render = (volume: number) => {
  const onTurnUp = () => (player.volume = volume + 1);
  return onTurnUp;
};

const onKey = render(player.volume);

onKey(); // => 6
onKey(); // => 6
// #endregion
