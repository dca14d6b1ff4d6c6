type Card = {
  id: number;
  due: Date;
  steps: { text: string; done: boolean }[];
};

export const duplicate = (card: Card, id: number): Card => ({
  id,
  due: new Date(card.due),
  steps: [...card.steps],
});
