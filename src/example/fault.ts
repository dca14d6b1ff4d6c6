/** One disagreement between the text and the code, and how to mend it. */
export type Fault = {
  /** The kind's number in docs/gate.md; 0 for a file that cannot be read. */
  readonly kind: number;
  readonly path: string;
  readonly line: number;
  readonly expected: string;
  readonly found: string;
  readonly remedy: string;
};

/** A fault found by code that does not know which file it is reading. */
export type Finding = Omit<Fault, 'path'>;

export const inFile = (path: string, findings: readonly Finding[]): Fault[] =>
  findings.map((finding) => ({ ...finding, path }));
