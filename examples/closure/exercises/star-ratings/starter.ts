const stars = (rating: number, outOf = 5): string =>
  '★'.repeat(rating).padEnd(outOf, '☆');

export const ratingColumn = (texts: readonly string[]): string[] =>
  texts.map(parseInt).map(stars);
