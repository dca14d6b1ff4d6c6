type Card = { title: string; labels: string[] };

export const addLabel = (card: Card, label: string): Card => {
  if (!card.labels.includes(label)) card.labels.push(label);
  return card;
};
