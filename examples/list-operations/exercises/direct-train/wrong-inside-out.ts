type Service = {
  readonly code: string;
  readonly calls: readonly string[];
};

export const callingAtAll = (
  services: readonly Service[],
  wanted: readonly string[],
): string | undefined =>
  services.find(({ calls }) =>
    calls.every((stop) => wanted.includes(stop)),
  )?.code;
