import { isRef, type Ref, tagInt, untagInt } from '@tricolor/heap';
import {
  type Address,
  Bitmap,
  type Channel,
  IntList,
  type Memory,
  OLD,
  PAGE_WORDS,
  type WriteBarrier,
} from '@tricolor/heap/collector';
import { reserveSlotBits, type SlotBits } from './slot-bits';

/** So that what one range makes grey fits on a mark stack. */
const RANGE_SLOTS = 1024;

/**
 * The coalescing barrier (handbook 5.4). The first store to a slot in an epoch logs the value that the counts
 * know of, and later stores cost one test. An object without `OLD` is new in this epoch, and needs no log.
 */
export class MutationLog implements WriteBarrier, Channel<Address, Ref> {
  readonly trap = OLD;
  /** The slots of the epochs that have ended. */
  readonly totals = { loggedSlots: 0 };
  private readonly logged: SlotBits;
  /** Each slot, followed by its old value. A range is its negated start, followed by its length as an immediate. */
  private readonly entries = new IntList();
  /** The slots of the ranges, but for the first of each. */
  private furtherSlots = 0;

  /** `needsOldValues` says if this epoch's old values will be read. Its answer may change only in a pause. */
  constructor(
    private readonly memory: Memory,
    needsOldValues = (): boolean => true,
  ) {
    this.logged = reserveSlotBits(memory, needsOldValues);
  }

  get length(): number {
    return (this.entries.length >> 1) + this.furtherSlots;
  }

  get externalBytes(): number {
    return this.entries.byteLength;
  }

  write(_obj: Ref, slot: Address, value: Ref): void {
    const { words } = this.memory;
    // Happens-before: another thread that finds the bit set stores at once. While old values are needed, it reads
    // the bit atomically, so this load comes before that store.
    const old = words[slot] as Ref;
    if (this.logged.add(slot)) this.adopt(slot, old);
    words[slot] = value;
  }

  /** Two threads may get here in either order, so an old value that is itself old is logged whatever the bit says. */
  wrote(_obj: Ref, slot: Address, old: Ref): void {
    const isOld = isRef(old) && (this.memory.words[old] & OLD) !== 0;
    if (this.logged.add(slot) || isOld) this.adopt(slot, old);
  }

  /** Logs a row of slots as one entry, with no old values, in an epoch that does not need them. */
  addRange(start: Address, end: Address): void {
    const { logged } = this;
    // Among several mutators the bits can be set only one by one, so there a range may be logged twice.
    if (logged instanceof Bitmap) {
      if (logged.find(false, start, end) === end) return;
      logged.fill(true, start, end);
    }
    this.adopt(-start, tagInt(end - start));
  }

  /** Sends the entries to another thread, which adopts them. Their slots stay logged. */
  drain(send: (slot: Address, old: Ref) => void): void {
    const { entries } = this;
    for (let i = 0; i < entries.length; i += 2) send(entries.at(i), entries.at(i + 1) as Ref);
    entries.reset();
    this.furtherSlots = 0;
  }

  adopt(slot: Address, old: Ref): void {
    this.entries.push(slot);
    this.entries.push(old);
    if (slot < 0) this.furtherSlots += untagInt(old) - 1;
  }

  /** Clears the bits of a thread that has gone with its entries. */
  forgetLost(): void {
    this.logged.fill(false, 0, this.memory.endPage * PAGE_WORDS);
  }

  /** Visits the logged slots, with neighbours that were logged in turn as one range, of limited length. */
  forEachRange(visit: (start: Address, end: Address) => void): void {
    const { entries } = this;
    for (let i = 0; i < entries.length; ) {
      let start = Math.abs(entries.at(i));
      let end = start + (entries.at(i) < 0 ? untagInt(entries.at(i + 1) as Ref) : 1);
      for (i += 2; i < entries.length && entries.at(i) === end && end - start < RANGE_SLOTS; i += 2) end++;
      for (; end - start > RANGE_SLOTS; start += RANGE_SLOTS) visit(start, start + RANGE_SLOTS);
      visit(start, end);
    }
  }

  has(slot: Address): boolean {
    return this.logged.has(slot);
  }

  /** Visits the objects that the logged slots referred to when the epoch began. */
  forEachOldTarget(visit: (obj: Ref) => void): void {
    for (let i = 1; i < this.entries.length; i += 2)
      if (isRef(this.entries.at(i))) visit(this.entries.at(i) as Ref);
  }

  clear(): void {
    const { entries, logged } = this;
    for (let i = 0; i < entries.length; i += 2) {
      const slot = entries.at(i);
      if (slot < 0) logged.fill(false, -slot, untagInt(entries.at(i + 1) as Ref) - slot);
      else if (logged instanceof Bitmap) logged.clear(slot);
      else logged.fill(false, slot, slot + 1);
    }
    this.totals.loggedSlots += this.length;
    this.entries.reset();
    this.furtherSlots = 0;
  }
}
