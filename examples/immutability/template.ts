// #region aliased
const template = { title: 'Untitled', labels: ['new'] };

const bug = { ...template, title: 'Fix login' };
bug.labels.push('urgent');

template.title; // => 'Untitled'
template.labels; // => ['new', 'urgent']
// #endregion
