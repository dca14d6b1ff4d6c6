// #region articles
export type Article = {
  readonly title: string;
  readonly words: number;
  readonly draft: boolean;
};

export const articles: readonly Article[] = [
  { title: 'Ferry late', words: 300, draft: false },
  { title: 'Bridge shut', words: 900, draft: true },
  { title: 'Rain again', words: 1200, draft: false },
];

export const titleOf = (article: Article): string => article.title;

articles.map(titleOf); // => ['Ferry late', 'Bridge shut', 'Rain again']
// #endregion
