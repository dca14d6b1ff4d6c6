type Card = { title: string; labels: string[] };

export const addLabel = (card: Card, label: string): Card => {
  if (card.labels.includes(label)) return card;
  const copy = { ...card };
  copy.labels.push(label);
  return copy;
};
