import { MutationLog } from '@tricolor/barriers';
import type { Ref } from '@tricolor/heap';
import { type Address, type Barriers, endSlot, firstSlot, OLD } from '@tricolor/heap/collector';
import { CountingPlan } from './counting-plan';

/** A plan whose counts are those of the last epoch's end, with a log of the slots that have changed since. */
export abstract class LoggingPlan extends CountingPlan {
  protected readonly log = new MutationLog(this.host.memory);
  readonly barriers: Barriers = { write: this.log };

  override counters(): Record<string, number> {
    return { ...super.counters(), loggedSlots: this.log.loggedSlots + this.log.length };
  }

  override externalBytes(): number {
    return super.externalBytes() + this.log.byteLength;
  }

  /** Counts the roots, and what `forEachUncounted` visits. */
  protected abstract countAdditions(): void;

  /** Visits the logged slots, and those of the counted space's new objects, which are all in the zero count table. */
  protected forEachUncounted(visit: (start: Address, end: Address) => void): void {
    const { words } = this.host.memory;
    const { zeros } = this.reclaimer;
    this.log.forEachRange(visit);
    for (let i = 0; i < zeros.length; i++) {
      const obj = zeros.at(i);
      if ((words[obj] & OLD) !== 0) continue;
      words[obj] |= OLD;
      visit(firstSlot(words, obj), endSlot(words, obj));
    }
  }

  /** All increments come before all decrements, so no count reaches 0 in passing. */
  protected override catchUp(): void {
    this.countAdditions();
    this.log.forEachOldTarget((obj) => this.reclaimer.decrement(obj));
    this.log.clear();
  }

  protected override forEachCounted(visit: (obj: Ref) => void): void {
    super.forEachCounted(visit);
    this.log.forEachOldTarget(visit);
  }

  protected override isCounted(obj: Ref, slot: Address): boolean {
    return (this.host.memory.words[obj] & OLD) !== 0 && !this.log.has(slot);
  }
}
