// #region view
const makeView = () => {
  let drawn: readonly string[] | undefined;
  return (cards: readonly string[]): string => {
    if (cards === drawn) return 'skipped';
    drawn = cards;
    return `drew ${cards.join(', ')}`;
  };
};

const draw = makeView();
const todo = ['Write copy'];
draw(todo); // => 'drew Write copy'

todo.push('Fix login');
draw(todo); // => 'skipped'
// #endregion

// #region replaced
const drawDone = makeView();
let done: readonly string[] = ['Pick name'];
drawDone(done); // => 'drew Pick name'

done = [...done, 'Buy domain'];
drawDone(done); // => 'drew Pick name, Buy domain'
drawDone(done); // => 'skipped'
// #endregion
