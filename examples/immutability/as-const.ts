// #region stages
const loose = ['todo', 'doing', 'done'];
//    ^?

const STAGES = ['todo', 'doing', 'done'] as const;
//    ^?

type Stage = (typeof STAGES)[number];

// @ts-expect-error TS2322
const stage: Stage = 'blocked';
// #endregion
