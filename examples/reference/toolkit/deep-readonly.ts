import type { DeepReadonly } from '../../toolkit/deep-readonly.ts';

// #region use
type Board = { columns: { title: string }[] };

const renameAll = (board: DeepReadonly<Board>): void => {
  for (const column of board.columns) {
    // @ts-expect-error TS2540
    column.title = 'Done';
  }
};
// #endregion

// #region edges
type Task = { owner: { name: string } };

const task: DeepReadonly<Task> = { owner: { name: 'Ada' } };
const alias: Task = task;
alias.owner.name = 'Bo';

task.owner.name; // => 'Bo'
// #endregion
