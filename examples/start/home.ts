type Line = { readonly item: string; readonly cents: number };

const total = (lines: readonly Line[]): number =>
  lines.reduce((sum, line) => sum + line.cents, 0);

const halfPrice = (line: Line): Line => ({
  ...line,
  cents: Math.round(line.cents / 2),
});

const basket: readonly Line[] = [
  { item: 'tea', cents: 400 },
  { item: 'teapot', cents: 2600 },
];

total(basket.map(halfPrice)); // => 1500
total(basket); // => 3000
