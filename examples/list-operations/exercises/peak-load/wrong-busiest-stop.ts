type Stop = { readonly on: number; readonly off: number };

export const peakLoad = (stops: readonly Stop[]): number =>
  stops.reduce((most, { on, off }) => Math.max(most, on - off), 0);
