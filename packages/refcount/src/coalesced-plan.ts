import { isRef } from '@tricolor/heap';
import { type Address, endSlot, firstSlot, OLD } from '@tricolor/heap/collector';
import { LoggingPlan } from './logging-plan';

/** Coalesced counting (handbook 5.4). No count changes between collections, so every new object is in the zero count table. */
export class CoalescedPlan extends LoggingPlan {
  protected override pendingEntries(): number {
    return super.pendingEntries() + this.log.length;
  }

  protected countAdditions(): void {
    const { words } = this.host.memory;
    const { zeros } = this.reclaimer;
    const count = (slot: Address): void => {
      if (isRef(words[slot])) this.counts.increment(words[slot]);
    };
    this.holdRoots();
    this.log.forEachSlot(count);
    for (let i = 0; i < zeros.length; i++) {
      const obj = zeros.at(i);
      if ((words[obj] & OLD) !== 0) continue;
      words[obj] |= OLD;
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) count(slot);
    }
  }
}
