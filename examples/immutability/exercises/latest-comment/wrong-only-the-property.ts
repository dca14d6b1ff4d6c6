type Card = { readonly comments: string[] };

export const latestComment = (card: Card): string | undefined =>
  card.comments.at(-1);
