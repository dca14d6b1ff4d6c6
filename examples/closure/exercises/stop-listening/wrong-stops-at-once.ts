export const whenTrackEnds = (
  player: EventTarget,
  react: () => void,
) => {
  const listener = () => react();
  player.addEventListener('ended', listener);
  const stopped = player.removeEventListener('ended', listener);
  return () => stopped;
};
