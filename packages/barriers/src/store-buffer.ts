import type { Ref } from '@tricolor/heap';
import type { Address, AddressMap } from '@tricolor/heap/collector';
import { LoggingSet } from './logging-set';
import { type Barrier, isYoung, type RememberedSet, type SlotVisitor } from './remembered-set';

const FIRST_LIMIT = 16_384;

/**
 * Appends every store of a young reference, duplicates too. On overflow it drops the duplicates, so its length
 * is bounded by the number of distinct slots.
 */
class StoreBuffer extends LoggingSet {
  private limit = FIRST_LIMIT;
  /** The logged slots, while the log is unchanged. */
  private index: AddressMap | null = null;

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

  covers(_obj: Ref, slot: Address): boolean {
    this.index ??= this.log.deduplicate();
    return this.index.get(slot) !== 0;
  }
}

/** A sequential store buffer: exact, with no side table. */
export function storeBuffer(): Barrier<'log'> {
  return {
    name: 'store-buffer',
    kind: 'log',
    create: ({ memory }): RememberedSet => new StoreBuffer(memory),
  };
}
