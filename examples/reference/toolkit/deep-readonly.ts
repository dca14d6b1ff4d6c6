import type { DeepReadonly } from '../../toolkit/deep-readonly.ts';

// #region use
type Board = { columns: { title: string }[] };

const titles = (board: DeepReadonly<Board>): string[] => {
  // @ts-expect-error TS2339
  board.columns.reverse();
  return board.columns.map(({ title }) => title);
};

titles({ columns: [{ title: 'To do' }, { title: 'Done' }] });
// => ['Done', 'To do']
// #endregion

// #region edges
type Task = { owner: { name: string } };

const task: DeepReadonly<Task> = { owner: { name: 'Ada' } };
const alias: Task = task;
alias.owner.name = 'Bo';

task.owner.name; // => 'Bo'
// #endregion
