export const makeHistory = (limit: number) => {
  const played: string[] = [];
  return {
    record: (title: string) => {
      played.unshift(title);
      played.splice(limit);
    },
    recent: () => played,
  };
};
