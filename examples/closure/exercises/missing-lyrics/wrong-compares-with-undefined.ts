type Search = (title: string) => string | undefined;

export const cacheLyrics = (search: Search): Search => {
  const cache = new Map<string, string | undefined>();
  return (title) => {
    if (cache.get(title) === undefined) cache.set(title, search(title));
    return cache.get(title);
  };
};
