import { deepFreeze } from '../../../toolkit/deep-freeze.ts';
import type { DeepReadonly } from '../../../toolkit/deep-readonly.ts';

type Column = { name: string; cards: { title: string }[] };

export const archive = (column: Column): DeepReadonly<Column> => column;
