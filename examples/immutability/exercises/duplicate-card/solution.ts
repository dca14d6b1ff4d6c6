type Card = {
  id: number;
  due: Date;
  steps: { text: string; done: boolean }[];
};

/** @pure */
export const duplicate = (card: Card, id: number): Card => ({
  ...structuredClone(card),
  id,
});
