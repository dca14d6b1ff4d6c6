import { element } from '../element.ts';
import { CELL_NAMES, COLUMNS } from './sheet.ts';

const STYLE = `
  .sheet { width: 100%; max-width: 34rem; margin-bottom: 0.5rem; table-layout: fixed; border-collapse: separate; border-spacing: 0.25rem; }
  .sheet :is(th, td) { padding: 0; border: 0; vertical-align: top; }
  .sheet thead td { width: 1rem; }
  .sheet tbody th { padding-top: 0.35rem; }
  .sheet + [aria-disabled='true'] { opacity: 0.5; }
  .sheet input { width: 100%; margin: 0; padding-inline: 0.3em; box-sizing: border-box; }
  .sheet output { display: block; min-height: 1lh; margin-bottom: 0.4rem; font-size: 0.875em; font-weight: 600; overflow-wrap: anywhere; }
  .sheet [aria-invalid='true'] { border: 2px dashed; color: light-dark(#a32a22, #f59f92); }
`;

const createCell = (name: string) => {
  const input = element('input');
  const output = element('output');
  Object.assign(input, {
    ariaLabel: name,
    maxLength: 80,
    spellcheck: false,
  });
  output.ariaLabel = `Value of ${name}`;
  return { name, input, output };
};

/** The sheet's elements, with no behaviour. */
export const createGrid = () => {
  const cells = CELL_NAMES.map(createCell);
  const rows = Map.groupBy(cells, ({ name }) => name.slice(1));
  const table = element(
    'table',
    element(
      'thead',
      element(
        'tr',
        element('td'),
        ...COLUMNS.map((column) => element('th', column)),
      ),
    ),
    element(
      'tbody',
      ...[...rows].map(([row, own]) =>
        element(
          'tr',
          element('th', row),
          ...own.map(({ input, output }) =>
            element('td', input, output),
          ),
        ),
      ),
    ),
  );
  table.className = 'sheet';
  const undo = element('button', 'Undo');
  return {
    root: element('div', element('style', STYLE), table, undo),
    cells,
    undo,
  };
};
