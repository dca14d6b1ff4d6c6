import { Finder } from './original.ts';
import { createPanel, type Panel } from './panel.ts';

// #region property
import * as fc from 'fast-check';

type Controls = Pick<Finder, 'search' | 'turn'>;

const anyMove = fc.oneof(
  fc.constantFrom('', 'soup', ' PIE ', 'o', 'zzz'),
  fc.constantFrom(-1, 1),
);

const screens = (
  start: (panel: Panel) => Controls,
  moves: readonly (string | number)[],
) => {
  const panel = createPanel();
  const controls = start(panel);
  const first = panel.root.innerHTML;
  const later = moves.map((move) => {
    if (typeof move === 'string') controls.search(move);
    else controls.turn(move);
    return panel.root.innerHTML;
  });
  return [first, ...later].join('\n');
};

export const behavesAsBefore = (start: (panel: Panel) => Controls) =>
  fc.property(
    fc.array(anyMove),
    (moves) =>
      screens(start, moves) ===
      screens((panel) => new Finder(panel), moves),
  );
// #endregion

// #region catches
class KeepsItsPage extends Finder {
  override search(query: string): void {
    const { page } = this;
    super.search(query);
    this.turn(page - 1);
  }
}

const property = behavesAsBefore((panel) => new KeepsItsPage(panel));
const report = await fc.assert(property, { seed: 1 }).catch(String);
report?.split('\n')[2]; // => 'Counterexample: [[1,""]]'
// #endregion
