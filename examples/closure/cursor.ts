// #region cursor
const makeCursor = (queue: readonly string[]) => {
  let played = 0;
  const next = (): string | undefined => {
    played += 1;
    return queue[played - 1];
  };
  return next;
};

const kitchen = makeCursor(['Night Bus', 'Low Tide']);
const car = makeCursor(['Night Bus', 'Low Tide']);

kitchen(); // => 'Night Bus'
kitchen(); // => 'Low Tide'
car(); // => 'Night Bus'
// #endregion
