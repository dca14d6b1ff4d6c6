// #region zero
type Place = { readonly name: string; readonly floor?: number };

const lobby: Place = { name: 'Lobby', floor: 0 };
const garden: Place = { name: 'Garden' };

lobby.floor || 'outdoors'; // => 'outdoors'
lobby.floor ?? 'outdoors'; // => 0
garden.floor?.toFixed(); // => undefined
// #endregion

type User = { readonly active: boolean; readonly allowed: boolean };

// #region myth
export const mayBookLoosely = (user?: User): boolean =>
  // @ts-expect-error TS2322
  user?.active && user?.allowed;

JSON.stringify({ mayBook: mayBookLoosely(undefined) }); // => '{}'
// #endregion

// #region mended
export const mayBook = (user?: User): boolean =>
  user !== undefined && user.active && user.allowed;

mayBook(undefined); // => false
mayBook({ active: true, allowed: true }); // => true
// #endregion
