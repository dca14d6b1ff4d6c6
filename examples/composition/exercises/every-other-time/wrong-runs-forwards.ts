type Edit = (text: string) => string;

export const composeText =
  (...edits: Edit[]): Edit =>
  (text) =>
    edits.reduce((soFar, edit) => edit(soFar), text);
