import { flow } from '../toolkit/flow.ts';

// #region direction
import { compose } from '../toolkit/compose.ts';

const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const heading = (html: string): string => `<h1>${html}</h1>`;

heading(escapeHtml('Q&A')); // => '<h1>Q&amp;A</h1>'
compose(heading, escapeHtml)('Q&A'); // => '<h1>Q&amp;A</h1>'
flow(escapeHtml, heading)('Q&A'); // => '<h1>Q&amp;A</h1>'
// #endregion

// #region backwards
const headline = compose(escapeHtml, heading);

headline('Q&A'); // => '&lt;h1>Q&amp;A&lt;/h1>'
// #endregion
