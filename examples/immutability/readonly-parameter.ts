// #region parameter
const labels: readonly string[] = ['bug', 'urgent'];

const caption = (words: string[]) => words.join(', ');
// @ts-expect-error TS4104
caption(labels); // => 'bug, urgent'

const politeCaption = (words: readonly string[]) => words.join(', ');
politeCaption(labels); // => 'bug, urgent'
// #endregion
