// #region flat
const services = [
  { code: '1A', calls: ['Selby', 'Hull'] },
  { code: '2B', calls: [] },
  { code: '3C', calls: ['Selby', 'York'] },
];

services.map((service) => service.calls);
// => [['Selby', 'Hull'], [], ['Selby', 'York']]

const served = services.flatMap((service) => service.calls);
// => ['Selby', 'Hull', 'Selby', 'York']
// #endregion
