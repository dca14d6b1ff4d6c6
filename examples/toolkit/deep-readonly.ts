// Mapping over these would add nothing, and would lose calls and brands.
// prettier-ignore
type Opaque =
  | string | number | boolean | bigint | symbol
  | Date | RegExp | Promise<unknown> | ArrayBufferView
  | ((...args: never[]) => unknown);

/** Marks every property, array, Map and Set in a type as readonly. */
export type DeepReadonly<T> = T extends Opaque
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<DeepReadonly<Key>, DeepReadonly<Value>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<DeepReadonly<Item>>
      : T extends object
        ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
        : T;
