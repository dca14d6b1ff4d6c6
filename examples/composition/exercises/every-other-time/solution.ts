type Edit = (text: string) => string;

export const composeText =
  (...edits: readonly Edit[]): Edit =>
  (text) =>
    edits.reduceRight((soFar, edit) => edit(soFar), text);
