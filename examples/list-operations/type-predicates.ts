// #region guard
type Rail = { readonly to: string; readonly platform: number };
type Bus = { readonly to: string; readonly stand: string };
type Service = Rail | Bus;

const isRail = (service: Service): service is Rail =>
  'platform' in service;

const services: readonly Service[] = [
  { to: 'York', platform: 4 },
  { to: 'Goole', stand: 'B' },
];

services.filter(isRail).map((rail) => rail.platform); // => [4]
// #endregion

// #region lie
const isBus = (service: Service): service is Bus => 'to' in service;

const stands = services.filter(isBus).map((bus) => bus.stand);
//    ^?

stands; // => [undefined, 'B']
// #endregion
