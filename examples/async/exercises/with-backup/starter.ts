type Task<T> = () => Promise<T>;

export const withBackup = <T>(
  main: Task<T>,
  backup: Task<T>,
): Task<T> => {
  return main;
};
