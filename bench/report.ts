export type Row = {
  readonly measure: string;
  readonly unit: string;
  readonly ours: number;
  /** The figure that ours is divided by, and whose it is. */
  readonly other?: readonly [name: string, value: number];
  /** The most that is allowed: of the ratio, or of our own figure. */
  readonly target?: { readonly ratio: number } | { readonly most: number };
};

const rounded = (value: number): string => String(Number(value.toPrecision(3)));

const verdict = ({ ours, other, target, unit }: Row): string => {
  if (!target) return '';
  const [limit, isMet] =
    'most' in target
      ? [`${target.most} ${unit}`, ours <= target.most]
      : [`${target.ratio} ×`, ours / (other?.[1] ?? Number.NaN) <= target.ratio];
  return `${limit.trim()}: ${isMet ? 'met' : 'missed'}`;
};

/** The rows as a Markdown table, which reads well enough in a terminal. */
export const formatRows = (rows: readonly Row[]): string => {
  const cells = [
    ['Measure', 'Ours', 'Against', 'Ratio', 'Target'],
    ...rows.map((row) => [
      row.measure,
      `${rounded(row.ours)} ${row.unit}`,
      row.other ? `${rounded(row.other[1])} ${row.unit} (${row.other[0]})` : '',
      row.other?.[1] ? (row.ours / row.other[1]).toFixed(2) : '',
      verdict(row),
    ]),
  ];
  const widths = (cells[0] ?? []).map((_, at) =>
    Math.max(...cells.map((row) => row[at]?.length ?? 0)),
  );
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(' | ')} |`;
  return cells
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map(line)
    .join('\n');
};
