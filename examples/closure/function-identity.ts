// #region listeners
const listeners = new Set<() => string>();

listeners.add(() => 'Track ended');
listeners.delete(() => 'Track ended'); // => false

for (const listener of listeners) {
  listener(); // => 'Track ended'
}
// #endregion
