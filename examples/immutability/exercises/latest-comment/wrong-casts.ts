type Card = { readonly comments: readonly string[] };

export const latestComment = (card: Card): string | undefined =>
  (card.comments as string[]).pop();
