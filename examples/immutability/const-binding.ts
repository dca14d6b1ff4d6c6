// #region const
const todo = ['Write copy'];

// @ts-expect-error TS2588
todo = ['Fix login'];
// throws TypeError: Assignment to constant variable.

todo.push('Fix login');
todo; // => ['Write copy', 'Fix login']
// #endregion
