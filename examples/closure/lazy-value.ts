let drawings = 0;
const drawCover = (title: string): string => {
  drawings += 1;
  return `drawing of ${title}`;
};

// #region lazy
const lazy = <Result>(work: () => Result) => {
  let saved: { readonly result: Result } | undefined;
  return (): Result => {
    saved ??= { result: work() };
    return saved.result;
  };
};

const cover = lazy(() => drawCover('Low Tide'));

drawings; // => 0
cover(); // => 'drawing of Low Tide'
cover(); // => 'drawing of Low Tide'
drawings; // => 1
// #endregion
