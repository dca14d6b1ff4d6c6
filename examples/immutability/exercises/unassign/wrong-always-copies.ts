type Owners = ReadonlyMap<number, string>;

export const unassign = (owners: Owners, id: number): Owners =>
  new Map([...owners].filter(([key]) => key !== id));
