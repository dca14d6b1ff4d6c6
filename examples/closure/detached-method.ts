// #region detached
const liked = new Set(['Low Tide']);
const queue = ['Night Bus', 'Low Tide'];

queue.filter(liked.has); // throws TypeError

queue.filter((title) => liked.has(title)); // => ['Low Tide']
// #endregion
