// #region types
export type Entry = FileEntry | Folder;

export type FileEntry = {
  readonly kind: 'file';
  readonly name: string;
  readonly bytes: number;
};
export type Folder = {
  readonly kind: 'folder';
  readonly name: string;
  readonly children: readonly Entry[];
};
// #endregion

export const file = (name: string, bytes: number): Entry => ({
  kind: 'file',
  name,
  bytes,
});

export const folder = (
  name: string,
  children: readonly Entry[],
): Entry => ({ kind: 'folder', name, children });

export const sum = (numbers: readonly number[]): number =>
  numbers.reduce((total, each) => total + each, 0);

// #region total
export const home = folder('home', [
  folder('photos', [file('beach.jpg', 300), file('hill.jpg', 500)]),
  file('notes.txt', 20),
]);

/** @pure */
export const totalBytes = (entry: Entry): number =>
  entry.kind === 'file'
    ? entry.bytes
    : sum(entry.children.map(totalBytes));

totalBytes(home); // => 820
totalBytes(folder('empty', [])); // => 0
// #endregion
