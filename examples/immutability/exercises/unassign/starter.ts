type Owners = Map<number, string>;

export const unassign = (owners: Owners, id: number): Owners => {
  owners.delete(id);
  return owners;
};
