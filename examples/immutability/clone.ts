// #region clone
const makeCard = () => ({
  title: 'Fix login',
  labels: ['bug'],
  watchers: new Set(['Ines']),
  due: new Date('2026-03-02'),
});

const card = makeCard();
const draft = structuredClone(card);

draft.labels.push('urgent');
draft.watchers.add('Tom');

card.labels; // => ['bug']
card.watchers; // => new Set(['Ines'])
draft.due; // => new Date('2026-03-02')
// #endregion

// #region json
const revived = JSON.parse(JSON.stringify(makeCard()));

revived.labels; // => ['bug']
revived.watchers; // => {}
revived.due; // => '2026-03-02T00:00:00.000Z'
// #endregion
