import { flow } from '../toolkit/flow.ts';

// #region associative
import * as fc from 'fast-check';

const anyStep = fc.func<[string], string>(fc.string());

const regroups = fc.property(
  fc.tuple(anyStep, anyStep, anyStep),
  fc.string(),
  ([first, second, third], text) =>
    flow(flow(first, second), third)(text) ===
    flow(first, flow(second, third))(text),
);

await fc.assert(regroups, { seed: 1 }).then(() => 'holds');
// => 'holds'
// #endregion

// #region identity
import { identity } from '../toolkit/identity.ts';

const addsNothing = fc.property(
  anyStep,
  fc.string(),
  (step, text) =>
    flow(identity<string>, step, identity)(text) === step(text),
);

await fc.assert(addsNothing, { seed: 1 }).then(() => 'holds');
// => 'holds'
// #endregion
