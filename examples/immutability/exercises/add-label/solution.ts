type Card = { title: string; labels: string[] };

/** @pure */
export const addLabel = (card: Card, label: string): Card =>
  card.labels.includes(label)
    ? card
    : { ...card, labels: [...card.labels, label] };
