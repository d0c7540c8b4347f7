import type { Ref } from '@tricolor/heap';
import { type Address, AddressMap, IntList } from '@tricolor/heap/collector';

/** A sequence of slots, each with its object. */
export class SlotLog {
  private entries = new IntList();
  private spare = new IntList();

  get length(): number {
    return this.entries.length / 2;
  }

  get byteLength(): number {
    return this.entries.byteLength + this.spare.byteLength;
  }

  add(obj: Ref, slot: Address): void {
    this.entries.push(obj);
    this.entries.push(slot);
  }

  /** Empties the log, then visits what it held. The visitor may add entries. */
  drain(visit: (obj: Ref, slot: Address) => void): void {
    const { entries } = this;
    this.entries = this.spare;
    this.spare = entries;
    for (let i = 0; i < entries.length; i += 2) visit(entries.at(i) as Ref, entries.at(i + 1));
    entries.reset();
    // The other list has to shrink too, though it may not get its turn for long.
    if (this.entries.length === 0) this.entries.reset();
  }

  /** Drops duplicates, and returns the set of the slots. */
  deduplicate(): AddressMap {
    const slots = new AddressMap();
    this.drain((obj, slot) => {
      if (slots.get(slot) === 0) this.add(obj, slot);
      slots.set(slot, 1);
    });
    return slots;
  }
}
