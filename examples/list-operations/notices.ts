// #region object
type Notice = { readonly tag: string; readonly text: string };

const groupInObject = (notices: readonly Notice[]) =>
  notices.reduce<Record<string, string[]>>(
    (groups, { tag, text }) => ({
      ...groups,
      [tag]: [...(groups[tag] ?? []), text],
    }),
    {},
  );

groupInObject([{ tag: 'lift', text: 'Shut' }]); // => { lift: ['Shut'] }
groupInObject([{ tag: 'constructor', text: 'On site' }]); // throws TypeError
// #endregion

// #region map
/** @pure */
const groupInMap = (notices: readonly Notice[]) => {
  const groups = new Map<string, string[]>();
  for (const { tag, text } of notices) {
    const group = groups.get(tag) ?? [];
    group.push(text);
    groups.set(tag, group);
  }
  return groups;
};

groupInMap([
  { tag: 'constructor', text: 'On site' },
  { tag: 'constructor', text: 'Gone' },
]); // => new Map([['constructor', ['On site', 'Gone']]])
// #endregion
