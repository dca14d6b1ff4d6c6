import type { DeepReadonly } from './deep-readonly.ts';

// Freezing a typed array throws, and a frozen /g pattern cannot match.
const canFreeze = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  !ArrayBuffer.isView(value) &&
  !(value instanceof RegExp);

/** Freezes a value and the data inside it, in place, and returns it. */
export const deepFreeze = <T>(value: T): DeepReadonly<T> => {
  // A Set's loop visits what is added during it, once each. So cycles
  // end, and deep data needs no deep stack.
  const found = new Set<object>();
  const add = (child: unknown) => canFreeze(child) && found.add(child);
  add(value);
  for (const item of found) {
    Object.freeze(item);
    for (const key of Reflect.ownKeys(item)) {
      // Reading item[key] would run a getter.
      add(Object.getOwnPropertyDescriptor(item, key)?.value);
    }
    if (item instanceof Map || item instanceof Set) {
      for (const entry of item.entries()) entry.forEach(add);
    }
  }
  return value as DeepReadonly<T>; // The same value, now frozen.
};
