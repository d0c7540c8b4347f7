import type { Collector } from '@tricolor/heap';
import type { Plan } from '@tricolor/heap/collector';

/** A collector that shows each new plan to `watch`, which may wrap its methods to take a paper's measurements. */
export function watched(collector: Collector, watch?: (plan: Plan) => void): Collector {
  const create: Collector['create'] = (host): Plan => {
    const plan = collector.create(host);
    watch?.(plan);
    return plan;
  };
  return { ...collector, create };
}
