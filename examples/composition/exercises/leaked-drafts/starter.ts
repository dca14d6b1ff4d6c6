import { not } from '../../../toolkit/not.ts';

type Article = { readonly title: string; readonly draft: boolean };

const isDraft = (article: Article): boolean => article.draft;
const hasTitle = (article: Article): boolean => article.title !== '';

export const isListed = not(isDraft) && hasTitle;
