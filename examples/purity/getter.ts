// #region getter
const isAvailable = (item: { readonly stock: number }): boolean =>
  item.stock > 0;

let onShelf = 1;
const liveMug = {
  get stock(): number {
    return onShelf;
  },
};

isAvailable(liveMug); // => true
onShelf = 0;
isAvailable(liveMug); // => false
// #endregion

// #region snapshot
const mug = { stock: liveMug.stock };

onShelf = 12;
isAvailable(mug); // => false
// #endregion
