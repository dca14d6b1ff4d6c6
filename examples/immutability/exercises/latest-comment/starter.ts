type Card = { comments: string[] };

export const latestComment = (card: Card): string | undefined =>
  card.comments.pop();
