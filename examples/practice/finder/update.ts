import { matching, nearestPage, pageCount } from './calculations.ts';
import type { State } from './screen.ts';

// #region update
export type Action =
  | { readonly kind: 'search'; readonly query: string }
  | { readonly kind: 'turn'; readonly by: number };

/** @pure */
export const update = (state: State, action: Action): State => {
  if (action.kind === 'search') return { query: action.query, page: 1 };
  const pages = pageCount(matching(state.query));
  return { ...state, page: nearestPage(state.page + action.by, pages) };
};

export const START: State = { query: '', page: 1 };

const next: Action = { kind: 'turn', by: 1 };
[next, next, next].reduce(update, START); // => { query: '', page: 3 }
// #endregion
