type Member = {
  readonly age: number;
  readonly isStaff: boolean;
  readonly owes: number;
  readonly overdue: number;
  readonly borrowed: number;
};

// #region wrong
export const checkMember = (member: Member): boolean => {
  if (member.owes > 1000 || member.overdue > 2) return false;
  if (member.isStaff) return member.borrowed < 20;
  if (member.age < 16 && member.borrowed >= 4) return false;
  if (member.borrowed >= 10) return false;
  return true;
};
// #endregion

// #region right
const isBlocked = ({ owes, overdue }: Member): boolean =>
  owes > 1000 || overdue > 2;

const loanLimit = ({ isStaff, age }: Member): number => {
  if (isStaff) return 20;
  return age < 16 ? 4 : 10;
};

/** @pure */
export const mayBorrow = (member: Member): boolean =>
  !isBlocked(member) && member.borrowed < loanLimit(member);

const child = { age: 9, isStaff: false, owes: 0, overdue: 0 };
mayBorrow({ ...child, borrowed: 4 }); // => false
// #endregion
