// #region laws
import * as fc from 'fast-check';

const same = (left: unknown, right: unknown) =>
  JSON.stringify(left) === JSON.stringify(right);
const anyList = fc.array(fc.integer());
const anyStep = fc.func<[number], number>(fc.integer());

const identityLaw = fc.property(anyList, (list) => {
  const mapped = list.map((item) => item);
  return same(mapped, list);
});

const compositionLaw = fc.property(
  fc.tuple(anyList, anyStep, anyStep),
  ([list, first, second]) => {
    const twice = list.map((n) => first(n)).map((n) => second(n));
    const once = list.map((n) => second(first(n)));
    return same(twice, once);
  },
);

await fc.assert(identityLaw, { seed: 1 }); // => undefined
await fc.assert(compositionLaw, { seed: 1 }); // => undefined
// #endregion
