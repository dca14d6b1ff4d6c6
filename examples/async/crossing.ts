// #region clone
class Reading {
  celsius = 4;
  isFrost() {
    return this.celsius < 0;
  }
}

const arrived = structuredClone(new Reading()); // => { celsius: 4 }
arrived.isFrost(); // throws TypeError

structuredClone({ format: () => '4 °C' }); // throws DOMException
// #endregion

Object.assign(new Reading(), { celsius: 0 }).isFrost(); // => false
new Reading().isFrost(); // => false
