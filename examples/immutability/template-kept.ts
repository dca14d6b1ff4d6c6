// #region replaced
const template = { title: 'Untitled', labels: ['new'] };

const bug = {
  ...template,
  title: 'Fix login',
  labels: [...template.labels, 'urgent'],
};

bug.labels; // => ['new', 'urgent']
template.labels; // => ['new']
// #endregion
