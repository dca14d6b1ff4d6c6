import { returns } from '../../../checks.ts';
import { isValid } from './solution.ts';

const voucher = { code: 'WELCOME', expiresAt: 5000 };

export const checks = [
  returns('holds just before expiry', isValid, [voucher, 4999], true),
  returns('ends at expiry', isValid, [voucher, 5000], false),
];

export const types = () => {
  // @ts-expect-error TS2554 the time must be passed in
  isValid(voucher);
};
