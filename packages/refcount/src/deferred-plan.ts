import { isRef, type Ref } from '@tricolor/heap';
import { type Address, type Barriers, HEADER_TAG } from '@tricolor/heap/collector';
import { CountingPlan } from './counting-plan';

/** Deferred counting (handbook 5.3): each store into an object is counted at once, and roots are not counted. */
export class DeferredPlan extends CountingPlan {
  readonly barriers: Barriers = {
    write: {
      trap: HEADER_TAG,
      write: (_obj: Ref, slot: Address, value: Ref): void => {
        const { words } = this.host.memory;
        const old = words[slot] as Ref;
        words[slot] = value;
        this.replace(old, words[slot] as Ref);
      },
    },
  };
  private countUpdates = 0;

  override counters(): Record<string, number> {
    return { ...super.counters(), countUpdates: this.countUpdates };
  }

  protected replace(old: Ref, value: Ref): void {
    if (isRef(value)) {
      this.counts.increment(value);
      this.countUpdates++;
    }
    if (isRef(old)) {
      this.reclaimer.decrement(old);
      this.countUpdates++;
    }
  }
}
