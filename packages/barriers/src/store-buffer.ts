import type { Ref } from '@tricolor/heap';
import { type Address, type AddressMap, type Memory, OLD } from '@tricolor/heap/collector';
import { type Barrier, isYoung, type RememberedSet, type SlotVisitor } from './remembered-set';
import { SlotLog } from './slot-log';

const FIRST_LIMIT = 16_384;

/**
 * Appends every store of a young reference, duplicates too. On overflow it drops the duplicates, so its length
 * is bounded by the number of distinct slots.
 */
class StoreBuffer implements RememberedSet {
  readonly trap = OLD;
  private readonly log = new SlotLog();
  private limit = FIRST_LIMIT;
  /** The logged slots, while the log is unchanged. */
  private index: AddressMap | null = null;

  constructor(private readonly memory: Memory) {}

  get externalBytes(): number {
    return this.log.byteLength;
  }

  write(obj: Ref, slot: Address, value: Ref): void {
    const { words } = this.memory;
    words[slot] = value;
    if (!isYoung(words, value)) return;
    this.record(obj, slot);
    if (this.log.length >= this.limit) this.limit = Math.max(FIRST_LIMIT, 2 * this.log.deduplicate().size);
  }

  record(obj: Ref, slot: Address): void {
    this.log.add(obj, slot);
    this.index = null;
  }

  drain(visit: SlotVisitor): void {
    this.index = null;
    this.log.drain((obj, slot) => visit(obj, slot, slot + 1));
  }

  clear(): void {
    this.drain(() => {});
  }

  covers(_obj: Ref, slot: Address): boolean {
    this.index ??= this.log.deduplicate();
    return this.index.get(slot) !== 0;
  }
}

/** A sequential store buffer: exact, with no side table. */
export function storeBuffer(): Barrier {
  return { name: 'store-buffer', create: ({ memory }): RememberedSet => new StoreBuffer(memory) };
}
