type PlayHistory = {
  readonly record: (title: string) => void;
  readonly recent: () => readonly string[];
};

export const makeHistory = (limit: number): PlayHistory => {
  let played: readonly string[] = [];
  return {
    record: (title) => {
      played = [title, ...played].slice(0, limit);
    },
    recent: () => [...played],
  };
};
