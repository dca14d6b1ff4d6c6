// #region shallow
type ApiCard = { title: string; labels: string[] };

const firstLabel = (card: Readonly<ApiCard>) => card.labels.shift();

const card = { title: 'Fix login', labels: ['bug', 'urgent'] };
firstLabel(card); // => 'bug'
card.labels; // => ['urgent']
// #endregion

// #region deep
import type { DeepReadonly } from '../toolkit/deep-readonly.ts';

const topLabel = (card: DeepReadonly<ApiCard>) =>
  // @ts-expect-error TS2339
  card.labels.shift();

topLabel({ title: 'Draw logo', labels: ['design'] }); // => 'design'
// #endregion
