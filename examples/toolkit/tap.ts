/** Makes a step that shows its input to an effect and passes it on. */
export const tap =
  // Two type parameters, so that an effect which takes anything, such
  // as console.log, does not widen the value that passes through.
  <T extends Seen, Seen = T>(effect: (value: Seen) => unknown) =>
    (value: T): T => {
      effect(value);
      return value;
    };
