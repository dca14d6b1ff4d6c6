// #region primitive
const title = 'Fix login';
let heading = title;

heading += ' (urgent)';

heading; // => 'Fix login (urgent)'
title; // => 'Fix login'
// #endregion

// #region object
const card = { title: 'Fix login' };
const selected = card;

selected.title += ' (urgent)';

card.title; // => 'Fix login (urgent)'
card === selected; // => true

const lookalike = { title: 'Fix login (urgent)' };
card === lookalike; // => false
// #endregion
