import type { DeepReadonly } from '../../../toolkit/deep-readonly.ts';

type Settings = {
  theme: { colour: string };
  limits: Map<string, number>;
};

const settings: Settings = {
  theme: { colour: 'teal' },
  limits: new Map([['doing', 2]]),
};

export const getSettings = (): Settings => settings;
