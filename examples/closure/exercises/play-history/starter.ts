type PlayHistory = {
  readonly record: (title: string) => void;
  readonly recent: () => readonly string[];
};

export const makeHistory = (limit: number): PlayHistory => {
  return { record: (title) => {}, recent: () => [] };
};
