import { expect, expectTypeOf, test } from 'vitest';
import type { DeepReadonly } from './deep-readonly.ts';

test('reaches through objects, arrays, tuples, Maps and Sets', () => {
  expectTypeOf<
    DeepReadonly<{
      a: { b?: number[] } | null;
      pair: [string, { c: 1 }];
    }>
  >().toEqualTypeOf<{
    readonly a: { readonly b?: readonly number[] } | null;
    readonly pair: readonly [string, { readonly c: 1 }];
  }>();
  expectTypeOf<
    DeepReadonly<Map<string[], Set<number[]>>>
  >().toEqualTypeOf<
    ReadonlyMap<readonly string[], ReadonlySet<readonly number[]>>
  >();
});

test('leaves functions, brands, built-ins and unknown alone', () => {
  type Id = string & { brand: 'id' };
  type Kept =
    Id | Date | RegExp | Uint8Array | ((n: number) => string[]);
  expectTypeOf<DeepReadonly<Kept>>().toEqualTypeOf<Kept>();
  expectTypeOf<DeepReadonly<unknown>>().toBeUnknown();
});

test('follows a recursive type, and does nothing at run time', () => {
  type Tree = { name: string; children: Tree[] };
  const tree: DeepReadonly<Tree> = {
    name: 'a',
    children: [{ name: 'b', children: [] }],
  };
  // @ts-expect-error TS2540
  tree.children[0]!.name = 'c';
  expect(tree.children[0]?.name).toBe('c');
});
