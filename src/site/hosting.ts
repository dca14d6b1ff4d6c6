/** Spells a base path one way, with a slash at each end: "handbook" gives "/handbook/". */
export const basePath = (setting: string | undefined): string =>
  `/${setting ?? ''}/`.replace(/\/+/g, '/');
