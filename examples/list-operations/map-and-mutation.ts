// #region changes
const planned = [{ to: 'York', delay: 0 }];

const held = planned.map((train) => {
  train.delay += 10;
  return train;
});

held === planned; // => false
planned; // => [{ to: 'York', delay: 10 }]
// #endregion

// #region copies
const running = [
  { to: 'York', delay: 0 },
  { to: 'Hull', delay: 20 },
];

const revised = running.map((train) =>
  train.to === 'Hull' ? { ...train, delay: train.delay + 10 } : train,
);

revised[1]; // => { to: 'Hull', delay: 30 }
running[1]; // => { to: 'Hull', delay: 20 }
revised[0] === running[0]; // => true
// #endregion
