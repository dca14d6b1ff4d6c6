type Owners = ReadonlyMap<number, string>;

/** @pure */
export const unassign = (owners: Owners, id: number): Owners => {
  if (!owners.has(id)) return owners;
  const copy = new Map(owners);
  copy.delete(id);
  return copy;
};
