import type { ReactiveSource } from "../../../case/reactive-sources";
import type { PlanResult } from "../../../operation/result";

/** Per bus, the most that any state or outage lacks or must absorb, rounded up to whole MVAr. */
export function sourcesLacking({ network, states }: PlanResult): ReactiveSource[] {
  const points = states.flatMap((state) => [
    state,
    ...state.outages.map(({ redispatch }) => redispatch?.operation),
  ]);
  return network.buses.flatMap(({ id }, bus) => {
    const [qmax, absorbed] = [1, -1].map((sign) =>
      Math.ceil(points.reduce((most, point) => Math.max(most, sign * (point?.reactiveAdded?.[bus] ?? 0)), 0)),
    );
    return qmax > 0 || absorbed > 0 ? { bus: id, qmin: 0 - absorbed, qmax } : [];
  });
}
