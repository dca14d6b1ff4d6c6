type Card = { readonly comments: readonly string[] };

/** @pure */
export const latestComment = (card: Card): string | undefined =>
  card.comments.at(-1);
