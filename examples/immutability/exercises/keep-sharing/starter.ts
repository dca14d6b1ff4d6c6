type Card = { readonly title: string; readonly owner: string };
type Cards = readonly Card[];

export const handOver = (
  cards: Cards,
  from: string,
  to: string,
): Cards =>
  cards.map((card) => ({
    ...card,
    owner: card.owner === from ? to : card.owner,
  }));
