import { createPanel } from './panel.ts';
import { startFinder } from './shell.ts';

// #region mount
export const panel = createPanel();
const { search, turn } = startFinder(panel);

panel.field.addEventListener('input', () => search(panel.field.value));
panel.previous.addEventListener('click', () => turn(-1));
panel.next.addEventListener('click', () => turn(1));
document.body.append(panel.root);
// #endregion
