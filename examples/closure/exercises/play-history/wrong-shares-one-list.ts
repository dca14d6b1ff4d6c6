let played: readonly string[] = [];

export const makeHistory = (limit: number) => ({
  record: (title: string) => {
    played = [title, ...played].slice(0, limit);
  },
  recent: () => [...played],
});
