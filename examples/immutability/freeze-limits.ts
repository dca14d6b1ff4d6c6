// #region limits
const owners = Object.freeze(new Map([[1, 'Ines']]));
owners.set(1, 'Tom');
owners.get(1); // => 'Tom'

const due = Object.freeze(new Date('2026-03-02'));
due.setUTCFullYear(2030);
due.getUTCFullYear(); // => 2030

const thumbnail = new Uint8Array([137, 80, 78, 71]);
Object.freeze(thumbnail);
// throws TypeError: Cannot freeze array buffer views with elements
// #endregion
