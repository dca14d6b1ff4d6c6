import { board, type Board } from './board.ts';
import { renameTodo } from './path-copy.ts';

// #region undo
type Timeline = { readonly now: Board; readonly before?: Timeline };

/** @pure */
const record = (timeline: Timeline, now: Board): Timeline => ({
  now,
  before: timeline,
});

/** @pure */
const undo = (timeline: Timeline) => timeline.before ?? timeline;

const opened: Timeline = { now: board };
const edited = record(opened, renameTodo(board, 2, 'Fix logout'));

undo(edited).now === board; // => true
undo(opened) === opened; // => true
// #endregion
