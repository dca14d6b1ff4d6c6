import { inWorker } from './in-worker.ts';

// #region impure
let offset = 0;
const corrected = (celsius: number): number => celsius + offset;

offset = 0.5;
corrected(10); // => 10.5
await inWorker(corrected, 10); // throws Error

const days = [12, 10, 11];
await inWorker((all) => void all.reverse(), days);
days; // => [12, 10, 11]
// #endregion
