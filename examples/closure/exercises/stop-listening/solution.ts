export const whenTrackEnds = (
  player: EventTarget,
  react: () => void,
): (() => void) => {
  const listener = () => react();
  player.addEventListener('ended', listener);
  return () => player.removeEventListener('ended', listener);
};
