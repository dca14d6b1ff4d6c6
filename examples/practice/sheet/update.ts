import { PICNIC, type Sheet } from './sheet.ts';

// #region update
export type State = { readonly sheet: Sheet; readonly before?: State };

export type Action =
  | {
      readonly kind: 'edit';
      readonly name: string;
      readonly text: string;
    }
  | { readonly kind: 'undo' };

/** @pure */
export const update = (state: State, action: Action): State => {
  if (action.kind === 'undo') return state.before ?? state;
  const sheet = { ...state.sheet, [action.name]: action.text.trim() };
  return { sheet, before: state };
};

const opened: State = { sheet: PICNIC };
const edited = update(opened, { kind: 'edit', name: 'B1', text: '10' });

update(edited, { kind: 'undo' }) === opened; // => true
// #endregion

edited.sheet.B1; // => '10'
update(opened, { kind: 'undo' }) === opened; // => true
