import { lesson, messages, textFaults } from './book.ts';

const TOTAL = `
  // #region total
  // Once called oldTotal.
  export const basketTotal = (lines: number[]): number => lines.length;
  basketTotal([1]); // => 1
  // #endregion`;

/** The text faults of a small book, in which `body` opens a lesson that shows `basketTotal`. */
export const shopFaults = (body, { frontMatter = '', files = {} } = {}) =>
  textFaults({
    'examples/total.ts': TOTAL,
    'src/content/docs/shop/one.mdx': lesson(
      `${body}\n\n<Example of={total} region="total" />`,
      { total: 'total.ts' },
      frontMatter,
    ),
    ...files,
  });
export const report = async (...args) => messages(await shopFaults(...args));
export const kinds = async (...args) => (await shopFaults(...args)).map(({ kind }) => kind);
