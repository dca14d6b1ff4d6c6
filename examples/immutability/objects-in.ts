/** Every object that a value reaches through its properties. */
const objectsIn = (root: object): ReadonlySet<object> => {
  // A Set's loop also visits what is added during it.
  const found = new Set([root]);
  for (const item of found) {
    for (const child of Object.values(item)) {
      if (child instanceof Object) found.add(child);
    }
  }
  return found;
};

/** The objects in the second value that are not in the first. */
export const newObjects = (before: object, after: object): object[] => {
  const old = objectsIn(before);
  return [...objectsIn(after)].filter((item) => !old.has(item));
};
