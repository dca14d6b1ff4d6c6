import { unary } from '../../../toolkit/unary.ts';

const stars = (rating: number, outOf = 5): string =>
  '★'.repeat(rating).padEnd(outOf, '☆');

export const ratingColumn = (texts: readonly string[]): string[] =>
  texts.map((text) => parseInt(text, 10)).map(unary(stars));
