// #region three
const labels = ['bug'];
labels.push('urgent');
labels; // => ['bug', 'urgent']

const card: { readonly title: string } = { title: 'Fix login' };
const alias: { title: string } = card;
alias.title = 'Fix logout';
card.title; // => 'Fix logout'

const owners = Object.freeze(new Map([[1, 'Ines']]));
owners.set(1, 'Tom');
owners.get(1); // => 'Tom'

Object.freeze(new Uint8Array([137, 80])); // throws TypeError
// #endregion
