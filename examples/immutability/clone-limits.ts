// #region limits
class Estimate {
  hours = 16;
  days(): number {
    return this.hours / 8;
  }
}

const estimate = new Estimate();
const copy = structuredClone(estimate);

estimate.days(); // => 2
copy.hours; // => 16
copy.days(); // throws TypeError: copy.days is not a function

structuredClone({ onDrop: console.log }); // throws DOMException
// #endregion
