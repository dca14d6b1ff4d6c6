// #region parameter
const labels: readonly string[] = ['bug', 'urgent'];

const caption = (card: { labels: string[] }) => card.labels.join(', ');
// @ts-expect-error TS4104
caption({ labels }); // => 'bug, urgent'

const politeCaption = (card: { labels: readonly string[] }) =>
  card.labels.join(', ');
politeCaption({ labels }); // => 'bug, urgent'
// #endregion
