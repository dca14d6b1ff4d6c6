/** A way to read one part of a value, and to copy it with a new part. */
export type Lens<Whole, Part> = {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
  readonly update: (
    whole: Whole,
    change: (part: Part) => Part,
  ) => Whole;
};

/** Makes a lens from a getter and a setter that copies. */
export const lens = <Whole, Part>(
  get: (whole: Whole) => Part,
  set: (whole: Whole, part: Part) => Whole,
): Lens<Whole, Part> => ({
  get,
  set,
  update: (whole, change) => set(whole, change(get(whole))),
});

// An array or a dictionary may lack any key, so neither has fields.
type Field<T> = number extends keyof T
  ? never
  : string extends keyof T
    ? never
    : unknown;

/** Makes a lens on one field of a record. */
export const lensProp =
  <Whole extends object>() =>
  <Key extends keyof Whole>(
    key: Key & Field<Whole>,
  ): Lens<Whole, Whole[Key]> =>
    lens<Whole, Whole[Key]>(
      (whole) => whole[key],
      (whole, part) => ({ ...whole, [key]: part }),
    );

/** Joins two lenses into one that reaches a part of a part. */
export const composeLenses = <Whole, Middle, Part>(
  outer: Lens<Whole, Middle>,
  inner: Lens<Middle, Part>,
): Lens<Whole, Part> =>
  lens(
    (whole) => inner.get(outer.get(whole)),
    (whole, part) =>
      outer.update(whole, (middle) => inner.set(middle, part)),
  );
