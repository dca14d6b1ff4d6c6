export const whenTrackEnds = (
  player: EventTarget,
  react: () => void,
): (() => void) => {
  player.addEventListener('ended', () => react());
  return () => player.removeEventListener('ended', () => react());
};
