// #region parameter
const labels: readonly string[] = ['bug', 'urgent'];

// @ts-expect-error TS4104
const editable: string[] = labels;

const caption = (words: readonly string[]) => words.join(', ');

caption(labels); // => 'bug, urgent'
caption(['design']); // => 'design'
// #endregion
