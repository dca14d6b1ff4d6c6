import { scan } from '../../../toolkit/scan.ts';

type Stop = { readonly on: number; readonly off: number };

export const peakLoad = (stops: readonly Stop[]): number => 0;
