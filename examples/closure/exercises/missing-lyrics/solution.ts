type Search = (title: string) => string | undefined;

export const cacheLyrics = (search: Search): Search => {
  const cache = new Map<string, string | undefined>();
  return (title) => {
    if (!cache.has(title)) cache.set(title, search(title));
    return cache.get(title);
  };
};
