import { element } from '../element.ts';

const STYLE = `
  .finder { display: grid; gap: 0.75rem; max-width: 24rem; }
  .finder label { display: grid; gap: 0.25rem; }
  .finder :is(input, button) { margin: 0; }
  .finder ul { margin: 0; min-height: 4lh; }
  .finder div { display: flex; align-items: center; justify-content: space-between; }
  .finder [aria-disabled='true'] { opacity: 0.5; }
`;

/** The finder's elements, with no behaviour. */
export const createPanel = () => {
  const field = element('input');
  const list = element('ul');
  const status = element('output');
  const previous = element('button', 'Previous');
  const next = element('button', 'Next');
  const root = element(
    'div',
    element('style', STYLE),
    element('label', 'Find a recipe', field),
    list,
    element('div', previous, status, next),
  );
  root.className = 'finder';
  return { root, field, list, status, previous, next };
};

export type Panel = ReturnType<typeof createPanel>;
