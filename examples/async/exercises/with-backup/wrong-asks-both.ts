type Task<T> = () => Promise<T>;

export const withBackup =
  <T>(main: Task<T>, backup: Task<T>): Task<T> =>
  () =>
    Promise.any([main(), backup()]);
