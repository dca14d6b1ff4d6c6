import { matching, pageCount } from './calculations.ts';
import { PAGE_SIZE } from './recipes.ts';

// #region screen
export type State = { readonly query: string; readonly page: number };

/** @pure */
export const screenOf = ({ query, page }: State) => {
  const matches = matching(query);
  const pages = pageCount(matches);
  return {
    names: matches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    status:
      matches.length === 0 ? 'No recipes' : `Page ${page} of ${pages}`,
    isFirst: page === 1,
    isLast: page === pages,
  };
};

screenOf({ query: 'soup', page: 1 }).status; // => 'Page 1 of 1'
// #endregion
