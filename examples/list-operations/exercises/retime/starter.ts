type Service = { code: string; calls: { at: string; time: number }[] };

export const retime = (service: Service, minutes: number): Service => ({
  ...service,
  calls: service.calls.map((call) => {
    call.time += minutes;
    return call;
  }),
});
