import { flow } from '../../../toolkit/flow.ts';
import { identity } from '../../../toolkit/identity.ts';

type Edit = (text: string) => string;
type Rule = readonly [from: string, to: string];

export const replacing = (rules: readonly Rule[]): Edit => identity;
