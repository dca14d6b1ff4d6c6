import { flow } from '../../../toolkit/flow.ts';

const firstLetter = (text: string): string | undefined =>
  text.match(/\p{L}/u)?.[0];
const upper = (text: string): string => text.toUpperCase();

export const dropCap = flow(
  firstLetter,
  (letter) => letter as string,
  upper,
);
