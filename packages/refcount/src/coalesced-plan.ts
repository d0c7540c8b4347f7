import { isRef } from '@tricolor/heap';
import { LoggingPlan } from './logging-plan';

/** Coalesced counting (handbook 5.4). No count changes between collections. */
export class CoalescedPlan extends LoggingPlan {
  protected override pendingEntries(): number {
    return super.pendingEntries() + this.log.length;
  }

  protected countAdditions(): void {
    const { words } = this.host.memory;
    this.holdRoots();
    this.forEachUncounted((start, end) => {
      for (let slot = start; slot < end; slot++) if (isRef(words[slot])) this.counts.increment(words[slot]);
    });
  }
}
