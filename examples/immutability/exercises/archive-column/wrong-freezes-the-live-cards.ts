import { deepFreeze } from '../../../toolkit/deep-freeze.ts';

type Column = { name: string; cards: { title: string }[] };

export const archive = (column: Column) => deepFreeze({ ...column });
