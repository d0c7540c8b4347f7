import { MutationLog } from '@tricolor/barriers';
import { isRef, type Ref } from '@tricolor/heap';
import {
  type Address,
  endSlot,
  firstSlot,
  HEADER_TAG,
  type Memory,
  OLD,
  type WriteBarrier,
} from '@tricolor/heap/collector';
import type { CountTable } from './count-table';
import type { Reclaimer } from './reclaimer';

/** How the program's stores reach the counts. */
export interface StoreCounting {
  readonly barrier: WriteBarrier;
  /** Where the stores that the counts do not include yet are listed, if there can be any. */
  readonly log?: MutationLog;
  /** Visits the slots whose values have to be counted at the end of an epoch. */
  forEachUncounted?(visit: (start: Address, end: Address) => void): void;
  /** Whether the counts include the value that is now in a slot. */
  isCounted(obj: Ref, slot: Address): boolean;
  readonly totals: Record<string, number>;
}

/** Counts each store as it is made (handbook 5.1, 5.3). */
export class EagerCounting implements StoreCounting, WriteBarrier {
  readonly trap = HEADER_TAG;
  readonly barrier = this;
  readonly totals = { countUpdates: 0 };

  constructor(
    private readonly memory: Memory,
    private readonly counts: CountTable,
    private readonly reclaimer: Reclaimer,
  ) {}

  write(_obj: Ref, slot: Address, value: Ref): void {
    const { words } = this.memory;
    const old = words[slot] as Ref;
    words[slot] = value;
    this.replace(old, words[slot] as Ref);
  }

  replace(old: Ref, value: Ref): void {
    if (isRef(value)) {
      this.counts.increment(value);
      this.totals.countUpdates++;
    }
    if (isRef(old)) {
      this.reclaimer.decrement(old);
      this.totals.countUpdates++;
    }
  }

  isCounted(): boolean {
    return true;
  }
}

/** Coalesced counting (handbook 5.4). The counts are those of the last epoch's end, and a log lists the slots that have changed. */
export class CoalescedCounting implements StoreCounting {
  readonly log: MutationLog;
  readonly barrier: WriteBarrier;

  constructor(
    private readonly memory: Memory,
    private readonly reclaimer: Reclaimer,
  ) {
    this.barrier = this.log = new MutationLog(memory);
  }

  /** These are the logged slots, and those of the counted space's new objects, which are all in the zero count table. */
  forEachUncounted(visit: (start: Address, end: Address) => void): void {
    const { words } = this.memory;
    const { zeros } = this.reclaimer;
    this.log.forEachRange(visit);
    for (let i = 0; i < zeros.length; i++) {
      const obj = zeros.at(i);
      if ((words[obj] & OLD) !== 0) continue;
      words[obj] |= OLD;
      visit(firstSlot(words, obj), endSlot(words, obj));
    }
  }

  isCounted(obj: Ref, slot: Address): boolean {
    return (this.memory.words[obj] & OLD) !== 0 && !this.log.has(slot);
  }

  /** Unlike the log's own, these include the running epoch. */
  get totals(): Record<string, number> {
    return { loggedSlots: this.log.totals.loggedSlots + this.log.length };
  }
}
