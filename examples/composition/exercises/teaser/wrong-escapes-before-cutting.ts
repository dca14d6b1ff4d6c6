import { flow } from '../../../toolkit/flow.ts';

const trim = (text: string): string => text.trim();
const firstTen = (text: string): string => text.slice(0, 10);
const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const paragraph = (html: string): string => `<p>${html}</p>`;

export const teaser = flow(trim, escapeHtml, firstTen, paragraph);
