export const sharedDepth = (
  left: readonly string[],
  right: readonly string[],
): number => {
  if (left[0] !== right[0]) return 0;
  if (left.length <= 1) return 1;
  return 1 + sharedDepth(left.slice(1), right.slice(1));
};
