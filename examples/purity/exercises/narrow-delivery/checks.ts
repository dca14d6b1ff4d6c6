import { returns } from '../../../checks.ts';
import { deliveryFee } from './solution.ts';

export const checks = [
  returns('charges for a small order', deliveryFee, [1999, 'IE'], 395),
  returns('is free from €20', deliveryFee, [2000, 'IE'], 0),
  returns('always charges abroad', deliveryFee, [5000, 'FR'], 1200),
];
