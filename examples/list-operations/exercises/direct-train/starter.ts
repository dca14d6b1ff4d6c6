type Service = {
  readonly code: string;
  readonly calls: readonly string[];
};

export const callingAtAll = (
  services: readonly Service[],
  wanted: readonly string[],
): string | undefined => undefined;
