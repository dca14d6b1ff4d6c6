/** Pairs the items of two arrays by position, until the shorter ends. */
export const zip = <A, B>(
  left: readonly A[],
  right: readonly B[],
): [A, B][] =>
  Array.from(
    { length: Math.min(left.length, right.length) },
    // The index is within both arrays, which the compiler cannot see.
    (_, index) => [left[index], right[index]] as [A, B],
  );
