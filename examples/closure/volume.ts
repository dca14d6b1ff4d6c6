// #region class
export class Volume {
  #level = 5;
  change(step: number): void {
    this.#level = Math.min(10, Math.max(0, this.#level + step));
  }
  read(): number {
    return this.#level;
  }
}

const dial = new Volume();
dial.change(99);
dial.read(); // => 10
// #endregion

// #region closure
export const makeVolume = () => {
  let level = 5;
  return {
    change: (step: number): void => {
      level = Math.min(10, Math.max(0, level + step));
    },
    read: (): number => level,
  };
};

const { change, read } = makeVolume();
change(99);
read(); // => 10
// #endregion
