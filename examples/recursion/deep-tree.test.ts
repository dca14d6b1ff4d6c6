import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { bouncedTotal, deep, stackedTotal } from './deep-tree.ts';
import { file, folder, totalBytes, type Entry } from './entries.ts';

const { entry } = fc.letrec<{ entry: Entry }>((tie) => ({
  entry: fc.oneof(
    { maxDepth: 3 },
    fc.nat().map((bytes) => file('file', bytes)),
    fc.array(tie('entry')).map((children) => folder('box', children)),
  ),
}));

test('both agree with plain recursion', async () => {
  await fc.assert(
    fc.property(entry, (root) => {
      expect(bouncedTotal(root)).toBe(totalBytes(root));
      expect(stackedTotal(root)).toBe(totalBytes(root));
    }),
  );
});

test('both cope with a very wide folder', () => {
  const wide = folder('logs', Array(200_000).fill(file('log', 1)));
  expect(bouncedTotal(wide)).toBe(200_000);
  expect(stackedTotal(wide)).toBe(200_000);
});

test('the deep tree has 100,000 folders, too many for plain recursion', () => {
  let depth = 0;
  for (let at = deep; at.kind === 'folder'; at = at.children[0]!)
    depth += 1;
  expect(depth).toBe(100_000);
  expect(() => totalBytes(deep)).toThrow(RangeError);
});
